files:
  shop/cart.py: |
    import os


    def total(items):
        spare = 1
        return sum(items)


    print(total([]))
command: vulture shop
failed: true
expect:
  - { file: shop/cart.py, line: 1, severity: error, message: "unused import" }
  - { file: shop/cart.py, line: 5, severity: error, message: "unused variable" }
