<?xml version="1.0" encoding="utf-8"?><testsuites name="pytest tests"><testsuite name="pytest" errors="0" failures="1" skipped="0" tests="2" time="0.126" timestamp="2026-12-31T10:19:28.480528+00:00" hostname="host"><testcase classname="tests.test_engine" name="test_warms_up" time="0.007"><failure message="assert False">def test_warms_up():
        was_warm = Path("warm").exists()
        Path("warm").touch()
&gt;       assert was_warm
E       assert False

tests/test_engine.py:7: AssertionError</failure></testcase><testcase classname="tests.test_engine" name="test_idles" time="0.000" /></testsuite></testsuites>