files:
  features/till.feature: |
    Feature: Till
      Scenario: One item
        Given a price of 2
        Then the total is 2

      Scenario: With tax
        Given a price of 2
        Then the total is 3
  features/steps/till.py: |
    from behave import given, then

    @given('a price of {price:d}')
    def price(context, price):
        context.total = price

    @then('the total is {total:d}')
    def total(context, total):
        assert context.total == total, 'the totals differ'
command: behave --no-color
failed: true
expect:
  - { file: features/till.feature, line: 6, severity: error, message: "With tax" }
