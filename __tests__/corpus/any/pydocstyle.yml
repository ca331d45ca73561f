files:
  shop/cart.py: |
    """The cart."""


    def total(items):
        return sum(items)


    class Cart:
        """holds items"""
command: pydocstyle shop
failed: true
expect:
  - { file: shop/cart.py, line: 4, severity: error, message: "Missing docstring" }
  - { file: shop/cart.py, line: 9, severity: error, message: "end with a period" }
