command: python -m pytest -p no:pytest_github_actions_annotate_failures --junitxml=junit-1.xml || python -m pytest --lf --junitxml=junit-2.xml
passes: true
keep: [junit-1.xml, junit-2.xml]
files:
  tests/test_engine.py: |
    from pathlib import Path


    def test_warms_up():
        was_warm = Path("warm").exists()
        Path("warm").touch()
        assert was_warm


    def test_idles():
        pass
tests: { passed: 1, failed: 0, skipped: 0, flaky: 1 }
expect:
  - [notice, tests/test_engine.py:7, "test_warms_up is flaky"]
