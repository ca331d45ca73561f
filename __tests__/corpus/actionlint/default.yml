files:
  .github/workflows/ci.yml: |
    on: push
    jobs:
      build:
        runs-on: ubuntu-latest
        step: []
        steps:
          - run: echo ${{ matrix.os }}
command: actionlint .github/workflows/ci.yml
expect:
  - { file: .github/workflows/ci.yml, line: 5, column: 5, severity: error, code: syntax-check, message: unexpected key }
  - { file: .github/workflows/ci.yml, line: 7, column: 23, severity: error, code: expression, message: is not defined }
