files:
  tests/till.robot: |
    *** Test Cases ***
    Opens
        Log    open
        Log    still open
command: rflint tests/till.robot
expect:
  - { file: tests/till.robot, line: 1, severity: warning, code: RequireSuiteDocumentation }
  - { file: tests/till.robot, line: 3, severity: error, code: RequireTestDocumentation }
