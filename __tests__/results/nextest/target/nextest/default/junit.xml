<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="nextest-run" tests="4" failures="2" errors="0" uuid="6c467ca3-434f-4ae2-800e-17f4344e06d0" timestamp="2026-12-23T05:19:02.982+00:00" time="0.210">
    <testsuite name="ferry" tests="4" disabled="0" errors="0" failures="2">
        <testcase name="nobody" classname="ferry" timestamp="2026-12-23T05:19:02.983+00:00" time="0.036">
            <failure message="thread &apos;nobody&apos; (2147) panicked at src/lib.rs:2:5" type="test failure with exit code 101">thread &apos;nobody&apos; (2147) panicked at src/lib.rs:2:5:
attempt to divide by zero
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace</failure>
            <rerunFailure timestamp="2026-12-23T05:19:03.022+00:00" time="0.020" message="thread &apos;nobody&apos; (2149) panicked at src/lib.rs:2:5" type="test failure with exit code 101">thread &apos;nobody&apos; (2149) panicked at src/lib.rs:2:5:
attempt to divide by zero
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
                <system-out>
running 1 test
test nobody ... FAILED

failures:

failures:
    nobody

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.00s

</system-out>
                <system-err>
thread &apos;nobody&apos; (2149) panicked at src/lib.rs:2:5:
attempt to divide by zero
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
</system-err>
            </rerunFailure>
            <system-out>
running 1 test
test nobody ... FAILED

failures:

failures:
    nobody

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.00s

</system-out>
            <system-err>
thread &apos;nobody&apos; (2147) panicked at src/lib.rs:2:5:
attempt to divide by zero
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
</system-err>
        </testcase>
        <testcase name="rounds_up" classname="ferry" timestamp="2026-12-23T05:19:03.043+00:00" time="0.028">
            <failure message="thread &apos;rounds_up&apos; (2151) panicked at src/lib.rs:12:5" type="test failure with exit code 101">thread &apos;rounds_up&apos; (2151) panicked at src/lib.rs:12:5:
assertion `left == right` failed
  left: 3
 right: 4
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace</failure>
            <rerunFailure timestamp="2026-12-23T05:19:03.072+00:00" time="0.021" message="thread &apos;rounds_up&apos; (2153) panicked at src/lib.rs:12:5" type="test failure with exit code 101">thread &apos;rounds_up&apos; (2153) panicked at src/lib.rs:12:5:
assertion `left == right` failed
  left: 3
 right: 4
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
                <system-out>
running 1 test
test rounds_up ... FAILED

failures:

failures:
    rounds_up

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.00s

</system-out>
                <system-err>
thread &apos;rounds_up&apos; (2153) panicked at src/lib.rs:12:5:
assertion `left == right` failed
  left: 3
 right: 4
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
</system-err>
            </rerunFailure>
            <system-out>
running 1 test
test rounds_up ... FAILED

failures:

failures:
    rounds_up

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.00s

</system-out>
            <system-err>
thread &apos;rounds_up&apos; (2151) panicked at src/lib.rs:12:5:
assertion `left == right` failed
  left: 3
 right: 4
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
</system-err>
        </testcase>
        <testcase name="splits" classname="ferry" timestamp="2026-12-23T05:19:03.094+00:00" time="0.041">
        </testcase>
        <testcase name="warms_up" classname="ferry" timestamp="2026-12-23T05:19:03.159+00:00" time="0.033">
            <flakyFailure timestamp="2026-12-23T05:19:03.135+00:00" time="0.023" message="thread &apos;warms_up&apos; (2157) panicked at src/lib.rs:22:5" type="test failure with exit code 101">thread &apos;warms_up&apos; (2157) panicked at src/lib.rs:22:5:
cold
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
                <system-out>
running 1 test
test warms_up ... FAILED

failures:

failures:
    warms_up

test result: FAILED. 0 passed; 1 failed; 0 ignored; 0 measured; 3 filtered out; finished in 0.00s

</system-out>
                <system-err>
thread &apos;warms_up&apos; (2157) panicked at src/lib.rs:22:5:
cold
note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
</system-err>
            </flakyFailure>
        </testcase>
    </testsuite>
</testsuites>
