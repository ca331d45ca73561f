command: python -m pytest -p no:cacheprovider --junitxml=junit.xml
keep: [junit.xml]
files:
  .gitignore: |
    junit.xml
  ferry/fares.py: |
    def each(total, people):
        return total // people
  tests/test_fares.py: |
    import pytest

    from ferry.fares import each

    tries = []


    @pytest.fixture
    def harbour():
        raise OSError("the harbour is closed")


    def test_splits():
        assert each(10, 2) == 5


    @pytest.mark.parametrize("people", [3, 4])
    def test_adds_up(people):
        assert each(10, people) * people == 10


    class TestEdges:
        def test_nobody(self):
            each(10, 0)

        def test_docks(self, harbour):
            pass


    @pytest.mark.flaky(reruns=1)
    def test_warms_up():
        tries.append(1)
        assert len(tries) > 1


    @pytest.mark.skip(reason="not sold yet")
    def test_refunds():
        pass
tests: { passed: 1, failed: 4, skipped: 1, flaky: 1 }
expect:
  - [error, ferry/fares.py:2, "test_nobody.*ZeroDivisionError"]
  - [error, tests/test_fares.py:10, "test_docks.*the harbour is closed"]
  - [error, tests/test_fares.py:19, 'test_adds_up\[3\].*3 \* 3']
  - [error, tests/test_fares.py:19, 'test_adds_up\[4\].*2 \* 4']
  - [notice, tests/test_fares.py:31, "test_warms_up is flaky"]
