// biome-ignore-all lint/suspicious/noTemplateCurlyInString: some defaults are expressions for the runner

export interface Declaration {
  /** The CLI's flag, where it has one. */
  flag?: string;
  /** What the flag takes, for the help text. A flag that takes nothing means `true`. */
  takes?: string;
  /** The flag may also stand alone. */
  isValueOptional?: boolean;
  default?: string;
  description: string;
}

/** Every input of the Action. action.yml, the flags, the help text and the docs' table follow from this. */
export const INPUTS = {
  'working-directory': {
    default: '.',
    description: 'Where the search for a config starts. Paths in other inputs are relative to it.',
  },
  config: { flag: '--ub-config', takes: 'FILE', description: 'Use this config file and do not search.' },
  run: {
    flag: '--ub-run',
    takes: 'SCRIPT',
    description: 'A script to run in place of a config. It fails as a `run:` step of that `shell` does.',
  },
  shell: {
    flag: '--ub-shell',
    takes: 'NAME',
    default: 'bash',
    description: 'For `run`: `bash`, `sh`, `pwsh`, `powershell` or `cmd`.',
  },
  'log-file': {
    flag: '--ub-log-file',
    takes: 'FILE',
    description: 'Find the problems in an existing log (`-` is stdin) and run nothing.',
  },
  mode: {
    default: 'run',
    description: '`run` the commands, `print` them, `list` the tags, `merge` reports, or `explain` a run that failed.',
  },
  select: { flag: '--ub-select', takes: 'TAGS', description: 'Run the commands that have one of these tags.' },
  reject: { flag: '--ub-reject', takes: 'TAGS', description: 'Leave out the commands that have one of these tags.' },
  args: { description: 'Arguments for each command. Quotes group words; nothing expands; `---` drops the defaults.' },
  env: { flag: '--ub-env', takes: 'NAME=VALUE', description: "Environment variables, which win over the config's." },
  vars: { flag: '--ub-var', takes: 'NAME=VALUE', description: 'Values for placeholders that an editor would fill.' },
  files: {
    flag: '--ub-files',
    takes: 'GLOB',
    description: 'Run a command that has a file placeholder for each of these files. `!` excludes.',
  },
  'changed-only': {
    flag: '--ub-changed-only',
    default: 'false',
    description: 'Keep only the `files` that the pull request, push or local branch changed.',
  },
  jobs: { flag: '--ub-jobs', takes: 'N', default: '1', description: 'How many of the `files` to run at once.' },
  shard: {
    flag: '--ub-shard',
    takes: 'K/N',
    description: 'Split the `files` into N parts and run part K, as in `2/5`.',
  },
  providers: { flag: '--ub-provider', takes: 'MODULE', description: 'JavaScript modules that supply more targets.' },
  'keep-going': {
    flag: '--ub-keep-going',
    default: 'false',
    description: "Go on after a failure. The exit code is the first failure's.",
  },
  timeout: { flag: '--ub-timeout', takes: 'TIME', description: 'A limit for each command: `90s`, `10m`, `1h`.' },
  encoding: {
    flag: '--ub-encoding',
    takes: 'NAME',
    description: 'The encoding of output, configs and result files, if not UTF-8, such as `gbk`.',
  },
  matchers: {
    flag: '--ub-matchers',
    takes: 'NAMES',
    default: 'auto',
    description: '`auto`, `all`, `none`, or built-in matchers and paths of problem-matcher JSON files.',
  },
  'error-match': { flag: '--ub-error-match', takes: 'PATTERN', description: 'More XRegExp patterns for errors.' },
  'warning-match': { flag: '--ub-warning-match', takes: 'PATTERN', description: 'More XRegExp patterns for warnings.' },
  'result-files': {
    flag: '--ub-result-files',
    takes: 'GLOB',
    default: 'auto',
    description: '`auto`, `none`, or globs of JUnit, TRX, NUnit, xUnit, Checkstyle, SARIF and rdjson files.',
  },
  'fail-on': {
    flag: '--ub-fail-on',
    takes: 'WHEN',
    default: 'exit-code',
    description: 'Fail on the `exit-code`, also on any `error` or `warning`, or `never`.',
  },
  filter: {
    flag: '--ub-filter',
    takes: 'WHICH',
    default: 'all',
    description: 'Report `all` problems, the `new` ones, or those in `changed-files` or on `changed-lines`.',
  },
  baseline: {
    flag: '--ub-baseline',
    takes: 'FILE',
    description: "A JSON report that tells old problems from new, in place of the base commit's check run.",
  },
  'ignore-paths': {
    flag: '--ub-ignore-paths',
    takes: 'GLOB',
    description: 'Do not report the problems in these files.',
  },
  'ignore-rules': {
    flag: '--ub-ignore-rules',
    takes: 'CODES',
    description: 'Do not report the problems with these rule codes. `*` stands for any text.',
  },
  annotations: {
    default: 'auto',
    description: '`auto` (a check run if the token can write one, else the log), `check`, `log` or `none`.',
  },
  token: { default: '${{ github.token }}', description: 'The token for the check run and the diff.' },
  'check-name': {
    description:
      'The name of the check run. By default it has the workflow, the job, the matrix values and the selection.',
  },
  suggest: { default: 'false', description: 'Post fixes as review suggestions on the pull request.' },
  summary: { default: 'true', description: 'Write the job summary.' },
  'summary-file': {
    flag: '--ub-summary-file',
    takes: 'FILE',
    description: 'Where to write the summary as Markdown. In the Action it is screened for posting.',
  },
  'report-file': { flag: '--ub-report-file', takes: 'FILE', description: 'Where to write the JSON report.' },
  'sarif-file': { flag: '--ub-sarif-file', takes: 'FILE', description: 'Where to write the problems as SARIF 2.1.0.' },
  'code-quality-file': {
    flag: '--ub-code-quality-file',
    takes: 'FILE',
    description: "Where to write the problems as GitLab's Code Quality report.",
  },
  'patch-file': {
    flag: '--ub-patch-file',
    takes: 'FILE',
    description: 'Where to write all fixes, for `git apply` on the commit that was built.',
  },
  reports: { description: 'For `mode: merge`, globs of the JSON reports to join.' },
  matrix: {
    default: '${{ toJSON(matrix) }}',
    description: "Filled in by the runner. Its values go into the check's name.",
  },
  strategy: {
    default: '${{ toJSON(strategy) }}',
    description: 'Filled in by the runner. It tells a merge how many legs to expect.',
  },
} as const satisfies Record<string, Declaration>;

/** What only the CLI has. */
export const CLI_ONLY = {
  print: { flag: '--ub-print', description: 'Print the commands and run nothing.' },
  list: { flag: '--ub-list', description: 'List the tags, with their commands.' },
  explain: {
    flag: '--ub-explain',
    takes: 'LOG',
    isValueOptional: true,
    description: 'Say why a run failed, from a saved log (`-` is stdin), its address, or the current branch.',
  },
  problems: {
    flag: '--ub-problems',
    description: 'End with the problems as `file:line:col: severity: message`, and the cause of a failure.',
  },
  fix: { flag: '--ub-fix', description: 'Apply the fixes to the working tree, and say which.' },
  debug: { flag: '--ub-debug', description: 'Print on stderr why each problem, place, cause and fix was chosen.' },
  'no-env': { flag: '--ub-no-env', description: 'Do not load `.upbuild.env`.' },
  watch: { flag: '--ub-watch', description: 'Build again whenever a file is saved.' },
  add: { flag: '--ub-add', description: 'Append the arguments to `./.upbuild` as a command.' },
  init: { flag: '--ub-init', description: 'Write the detected commands to `./.upbuild`. It never overwrites one.' },
  completion: { flag: '--ub-completion', description: 'Print the completion script for bash and zsh.' },
  help: { flag: '--ub-help', description: 'Print the usage.' },
  version: { flag: '--ub-version', description: 'Print the version.' },
} as const satisfies Record<string, Declaration>;

export type OptionName = keyof typeof INPUTS | keyof typeof CLI_ONLY;

export const DECLARATIONS: Record<OptionName, Declaration> = { ...INPUTS, ...CLI_ONLY };

/** The options that name a file for the run to write. */
export const OUTPUT_FILES: OptionName[] = [
  'report-file',
  'sarif-file',
  'summary-file',
  'code-quality-file',
  'patch-file',
];

/** An input or flag as it was given. */
export interface Setting {
  name: OptionName;
  value: string;
  /** What the user called it, for error messages. */
  label: string;
}
