command: behave --junit --no-color
keep: [reports/TESTS-fares.xml]
files:
  features/fares.feature: |
    Feature: Fares
      Scenario: Four share a fare
        Then each of 4 pays 3
  features/steps/fares.py: |
    from behave import then


    @then("each of {people:d} pays {share:d}")
    def pays(context, people, share):
        assert 10 // people == share, "the share is wrong"
tests: { passed: 0, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, features/fares.feature:3, "the share is wrong"]
