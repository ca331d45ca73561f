command: python -m xmlrunner discover -s tests -t . --output-file junit.xml
keep: [junit.xml]
files:
  tests/__init__.py: ""
  tests/test_fares.py: |
    import unittest


    class Fares(unittest.TestCase):
        def test_splits(self):
            print("ten by four")
            self.assertEqual(10 // 4, 3)

        def test_adds(self):
            pass
tests: { passed: 1, failed: 1, skipped: 0, flaky: 0 }
expect:
  - [error, tests/test_fares.py:7, "test_splits.*2 != 3"]
