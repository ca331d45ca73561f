<?xml version="1.0" encoding="utf-8"?>
<testsuites>
	<testcase name="splits" time="0.005041" classname="test" failure="Expected values to be strictly deep-equal:+ actual - expected  [    3,+   3-   4  ]">
		<failure type="testCodeFailure" message="Expected values to be strictly deep-equal:+ actual - expected  [    3,+   3-   4  ]">
Error [ERR_TEST_FAILURE]: Expected values to be strictly deep-equal:
+ actual - expected

  [
    3,
+   3
-   4
  ]
    at AsyncResource.runInAsyncScope (node:async_hooks:206:9) {
  code: 'ERR_TEST_FAILURE',
  failureType: 'testCodeFailure',
  cause: AssertionError [ERR_ASSERTION]: Expected values to be strictly deep-equal:
  + actual - expected
  
    [
      3,
  +   3
  -   4
    ]
      at TestContext.&lt;anonymous> ({ROOT}/test/fares.js:4:22)
      at Test.runInAsyncScope (node:async_hooks:206:9)
      at Test.run (node:internal/test_runner/test:796:25)
      at Test.processPendingSubtests (node:internal/test_runner/test:526:18)
      at node:internal/test_runner/harness:255:12
      at node:internal/process/task_queues:140:7
      at AsyncResource.runInAsyncScope (node:async_hooks:206:9)
      at AsyncResource.runMicrotask (node:internal/process/task_queues:137:8) {
    generatedMessage: true,
    code: 'ERR_ASSERTION',
    actual: [ 3, 3 ],
    expected: [ 3, 4 ],
    operator: 'deepStrictEqual'
  }
}
		</failure>
	</testcase>
	<testcase name="splits" time="0.000220" classname="test"/>
	<!-- tests 2 -->
	<!-- suites 0 -->
	<!-- pass 1 -->
	<!-- fail 1 -->
	<!-- cancelled 0 -->
	<!-- skipped 0 -->
	<!-- todo 0 -->
	<!-- duration_ms 246.361129 -->
</testsuites>
