files:
  shop/cart.py: |
    def total(items: list[int]) -> int:
        return "none"


    total(3)
    print(totl)
command: pyrefly check shop/cart.py
failed: true
expect:
  - { file: shop/cart.py, line: 6, severity: error, message: "Could not find name" }
