files:
  cart.py: |
    def total(prices)
        return sum(prices)
  test_empty.py: |
    import cart
  test_full.py: |
    from cart import total
command: pytest -p no:cacheprovider
expect:
  - { file: cart.py, line: 1, severity: error, message: "SyntaxError: expected ':'" }
