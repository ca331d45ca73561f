command: python -m pytest -p no:cacheprovider --tb=native --continue-on-collection-errors -o junit_family=xunit1 --junitxml=test-results/unit.xml
keep: [test-results/unit.xml]
files:
  fares.py: |
    def each(total, people):
        return total // people
  test_broken.py: |
    import timetable
  test_fares.py: |
    import pytest
    from fares import each


    def test_nobody():
        each(10, 0)


    def test_gives_up():
        pytest.fail("no boat today", pytrace=False)
tests: { passed: 0, failed: 3, skipped: 0, flaky: 0 }
expect:
  - [error, fares.py:2, "test_nobody.*ZeroDivisionError"]
  - [error, test_broken.py:1, "No module named 'timetable'"]
  - [error, test_fares.py:9, "test_gives_up.*no boat today"]
