<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="1" failures="3" skipped="1" tests="7" time="0.130" timestamp="2026-12-23T05:18:24.961446+00:00" hostname="host"><testcase classname="tests.test_fares" name="test_splits" time="0.001" /><testcase classname="tests.test_fares" name="test_adds_up[3]" time="0.001"><failure message="assert (3 * 3) == 10&#10; +  where 3 = each(10, 3)">people = 3

    @pytest.mark.parametrize("people", [3, 4])
    def test_adds_up(people):
&gt;       assert each(10, people) * people == 10
E       assert (3 * 3) == 10
E        +  where 3 = each(10, 3)

tests/test_fares.py:19: AssertionError</failure></testcase><testcase classname="tests.test_fares" name="test_adds_up[4]" time="0.001"><failure message="assert (2 * 4) == 10&#10; +  where 2 = each(10, 4)">people = 4

    @pytest.mark.parametrize("people", [3, 4])
    def test_adds_up(people):
&gt;       assert each(10, people) * people == 10
E       assert (2 * 4) == 10
E        +  where 2 = each(10, 4)

tests/test_fares.py:19: AssertionError</failure></testcase><testcase classname="tests.test_fares.TestEdges" name="test_nobody" time="0.000"><failure message="ZeroDivisionError: integer division or modulo by zero">self = &lt;test_fares.TestEdges object at 0x7f083a79ab90&gt;

    def test_nobody(self):
&gt;       each(10, 0)

tests/test_fares.py:24: 
_ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ _ 

total = 10, people = 0

    def each(total, people):
&gt;       return total // people
               ^^^^^^^^^^^^^^^
E       ZeroDivisionError: integer division or modulo by zero

ferry/fares.py:2: ZeroDivisionError</failure></testcase><testcase classname="tests.test_fares.TestEdges" name="test_docks" time="0.000"><error message="failed on setup with &quot;OSError: the harbour is closed&quot;">@pytest.fixture
    def harbour():
&gt;       raise OSError("the harbour is closed")
E       OSError: the harbour is closed

tests/test_fares.py:10: OSError</error></testcase><testcase classname="tests.test_fares" name="test_warms_up" time="0.001" /><testcase classname="tests.test_fares" name="test_warms_up" time="0.000" /><testcase classname="tests.test_fares" name="test_refunds" time="0.000"><skipped type="pytest.skip" message="not sold yet">{ROOT}/tests/test_fares.py:36: not sold yet</skipped></testcase></testsuite></testsuites>