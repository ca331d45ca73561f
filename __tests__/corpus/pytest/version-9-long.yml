files:
  my tests/test_a.py: |
    import pytest
    def check(n):
        assert n == 1, 'one\nonly'
    def test_helper():
        print('noise')
        check(2)
    def test_group():
        raise ExceptionGroup('many', [ValueError('v')])
    def test_loop():
        test_loop()
    def test_sub(subtests):
        with subtests.test('part'):
            assert False
command: |
  PYTEST_DISABLE_PLUGIN_AUTOLOAD=1 pytest9 --no-header --tb=long -k "not loop" | sed -E "s,/[^ \"]*/site-packages,/venv/site-packages,"
expect:
  - { file: my tests/test_a.py, line: 6, severity: error, message: "one" }
  - { file: my tests/test_a.py, line: 8, severity: error, message: "ValueError" }
  - { file: my tests/test_a.py, line: 13, severity: error, message: "assert False" }
