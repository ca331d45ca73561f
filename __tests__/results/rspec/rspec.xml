<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="rspec" tests="4" skipped="1" failures="2" errors="0" time="0.065209" timestamp="2026-12-31T10:19:37+00:00" hostname="host">
<properties>
</properties>
<testcase classname="spec.fares_spec" name="fares splits" file="./spec/fares_spec.rb" time="0.000666"></testcase>
<testcase classname="spec.fares_spec" name="fares rounds up" file="./spec/fares_spec.rb" time="0.049647"><failure message="
expected: 3
     got: 2

(compared using ==)
" type="RSpec::Expectations::ExpectationNotMetError">Failure/Error: it(&apos;rounds up&apos;) { expect(each_pays(10, 4)).to eq 3 }

  expected: 3
       got: 2

  (compared using ==)
./spec/fares_spec.rb:5:in `block (2 levels) in &lt;top (required)&gt;&apos;</failure></testcase>
<testcase classname="spec.fares_spec" name="fares serves nobody" file="./spec/fares_spec.rb" time="0.000183"><failure message="divided by 0" type="ZeroDivisionError">Failure/Error: total / people

ZeroDivisionError:
  divided by 0
./lib/fares.rb:2:in `/&apos;
./lib/fares.rb:2:in `each_pays&apos;
./spec/fares_spec.rb:6:in `block (2 levels) in &lt;top (required)&gt;&apos;</failure></testcase>
<testcase classname="spec.fares_spec" name="fares refunds" file="./spec/fares_spec.rb" time="0.000010"><skipped/></testcase>
</testsuite>
