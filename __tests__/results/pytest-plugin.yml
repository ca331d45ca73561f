# With pytest-rerunfailures, and pytest-github-actions-annotate-failures 0.2.0, which annotates a failed attempt.
command: GITHUB_ACTIONS=true python -m pytest -p no:cacheprovider --reruns 1 --junitxml=junit.xml
passes: true
keep: [junit.xml]
files:
  tests/test_engine.py: |
    tries = []


    def test_warms_up():
        tries.append(1)
        assert len(tries) > 1
tests: { passed: 0, failed: 0, skipped: 0, flaky: 1 }
expect:
  - [notice, tests/test_engine.py:4, "test_warms_up is flaky"]
