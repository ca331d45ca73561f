name: upbuild
description: Run the repository's build and put every error on the right line of the pull request.
branding:
  icon: crosshair
  color: red

inputs:
  working-directory:
    description: Where the search for a config starts. Paths in other inputs are relative to it.
    default: .
  config:
    description: Use this config file and do not search.
  run:
    description: A script to run in place of a config. It fails as a `run:` step of that `shell` does.
  shell:
    description: "For `run`: `bash`, `sh`, `pwsh`, `powershell` or `cmd`."
    default: bash
  log-file:
    description: Find the problems in an existing log (`-` is stdin) and run nothing.
  mode:
    description: "`run` the commands, `print` them, `list` the tags, `merge` reports, or `explain` a run that failed."
    default: run
  select:
    description: Run the commands that have one of these tags.
  reject:
    description: Leave out the commands that have one of these tags.
  args:
    description: Arguments for each command. Quotes group words; nothing expands; `---` drops the defaults.
  env:
    description: Environment variables, which win over the config's.
  vars:
    description: Values for placeholders that an editor would fill.
  files:
    description: Run a command that has a file placeholder for each of these files. `!` excludes.
  changed-only:
    description: Keep only the `files` that the pull request, push or local branch changed.
    default: "false"
  jobs:
    description: How many of the `files` to run at once.
    default: "1"
  shard:
    description: Split the `files` into N parts and run part K, as in `2/5`.
  providers:
    description: JavaScript modules that supply more targets.
  keep-going:
    description: Go on after a failure. The exit code is the first failure's.
    default: "false"
  timeout:
    description: "A limit for each command: `90s`, `10m`, `1h`."
  encoding:
    description: The encoding of output, configs and result files, if not UTF-8, such as `gbk`.
  matchers:
    description: "`auto`, `all`, `none`, or built-in matchers and paths of problem-matcher JSON files."
    default: auto
  error-match:
    description: More XRegExp patterns for errors.
  warning-match:
    description: More XRegExp patterns for warnings.
  result-files:
    description: "`auto`, `none`, or globs of JUnit, TRX, NUnit, xUnit, Checkstyle, SARIF and rdjson files."
    default: auto
  fail-on:
    description: "Fail on the `exit-code`, also on any `error` or `warning`, or `never`."
    default: exit-code
  filter:
    description: Report `all` problems, the `new` ones, or those in `changed-files` or on `changed-lines`.
    default: all
  baseline:
    description: A JSON report that tells old problems from new, in place of the base commit's check run.
  ignore-paths:
    description: Do not report the problems in these files.
  ignore-rules:
    description: Do not report the problems with these rule codes. `*` stands for any text.
  annotations:
    description: "`auto` (a check run if the token can write one, else the log), `check`, `log` or `none`."
    default: auto
  token:
    description: The token for the check run and the diff.
    default: ${{ github.token }}
  check-name:
    description: The name of the check run. By default it has the workflow, the job, the matrix values and the selection.
  suggest:
    description: Post fixes as review suggestions on the pull request.
    default: "false"
  summary:
    description: Write the job summary.
    default: "true"
  summary-file:
    description: Where to write the summary as Markdown. In the Action it is screened for posting.
  report-file:
    description: Where to write the JSON report.
  sarif-file:
    description: Where to write the problems as SARIF 2.1.0.
  code-quality-file:
    description: Where to write the problems as GitLab's Code Quality report.
  patch-file:
    description: Where to write all fixes, for `git apply` on the commit that was built.
  reports:
    description: "For `mode: merge`, globs of the JSON reports to join."
  matrix:
    description: Filled in by the runner. Its values go into the check's name.
    default: ${{ toJSON(matrix) }}
  strategy:
    description: Filled in by the runner. It tells a merge how many legs to expect.
    default: ${{ toJSON(strategy) }}

outputs:
  outcome:
    description: "`success`, `failure`, `timed-out` or `cancelled`, even under `fail-on: never`."
  exit-code:
    description: The exit code of the first failure after `@retmap`, one of our own, or 0.
  cause:
    description: One line on why the build failed; empty on success. It is the build's own text, so pass it to a script through `env`.
  errors:
    description: How many errors were reported.
  warnings:
    description: How many warnings were reported.
  tests-passed:
    description: How many tests passed, by result files or the runners' own totals. Like the next three, it is empty if no test was counted.
  tests-failed:
    description: How many tests failed, even if their command passed.
  tests-skipped:
    description: How many tests were skipped.
  tests-flaky:
    description: How many tests failed and then passed on a retry.
  new-problems:
    description: How many of the reported problems the baseline lacks. Empty with no baseline.
  fixed-problems:
    description: How many of the baseline's problems are gone. Empty with no baseline.
  tags:
    description: The config's tags as a JSON array, in file order, for `fromJSON` in a matrix.
  default-tags:
    description: "`tags` without those that only `@manual` commands have."
  report-file:
    description: The path of the JSON report.
  pull-request:
    description: "Under `mode: explain`, the number of the run's pull request, if it has one."
  check-url:
    description: The address of the check run, if there is one.

runs:
  using: node24
  main: dist/action/index.js
