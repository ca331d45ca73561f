import type { Invocation } from './invocation.js';

/**
 * What stands around a report, and between its fields. A report of a folder is `cd`, the depth of the subshell, its
 * process and the folder. A report of a line is `line`, its number and the first word of its command.
 */
export const REPORT = { opening: '\x1eupbuild-', separator: '\x1f', closing: '\x1e' };

const VARIABLE = 'UPBUILD_PRELUDE';

/**
 * Before each command, bash looks whether its folder or its line has changed, and says so in the output, where the
 * order is kept. The script sees none of this: not under `set -x`, in `$_`, or in what it captures.
 */
const FUNCTIONS = String.raw`
unset ${VARIABLE}
exec 19>&1
__upbuild_folder=$PWD __upbuild_line=0 __upbuild_depth=${'$'}{#BASH_SOURCE[@]}
__upbuild_tell() { printf '\036upbuild-cd\037%s\037%s\037%s\036' "$BASH_SUBSHELL" "${'$'}{BASHPID-}" "$1" >&19 || :; }
__upbuild_look() {
  if [[ ${'$'}{PWD-} != "$__upbuild_folder" ]]; then
    __upbuild_folder=${'$'}{PWD-}
    case $OSTYPE in msys* | cygwin*) __upbuild_tell "$(pwd -W)" ;; *) __upbuild_tell "$__upbuild_folder" ;; esac
  fi
  # A subshell also says when it ends. Until it touches a trap, it lists those of its parent.
  if [[ $BASH_SUBSHELL != 0 ]] && trap - URG && [[ ! $(trap -p EXIT) ]]; then
    trap '{ __upbuild_tell ""; } 2>/dev/null' EXIT
  fi
}
__upbuild_step() {
  set -- '\036upbuild-line\037%s\037%.40s\036' "$1" "${'$'}{BASH_COMMAND%%[[:space:]]*}"
  # A subshell may outlive the build. Then a further subshell takes the SIGPIPE in its place.
  if [[ $BASH_SUBSHELL == 0 ]]; then printf "$@"; elif (($2 > __upbuild_line)); then (printf "$@"); else return 0; fi >&19 || :
  __upbuild_line=$2
  export -n __upbuild_line
}
set -T`;

const ON_NEW_LINE = `[[ $LINENO == "$__upbuild_line" || \${#BASH_SOURCE[@]} != "$__upbuild_depth" ]] || __upbuild_step "$LINENO" "$_"`;
// After the cd it would be too late for the subshell's trap: bash has settled by then that the last command replaces it.
const ON_NEW_FOLDER = `[[ \${PWD-} == "$__upbuild_folder" && $BASH_COMMAND != "cd "* && $BASH_COMMAND != "pushd "* ]] || __upbuild_look "$_"`;

const CHANGES_FOLDER = /(?:^|[\s;&|({])(?:cd|pushd)\s/;
/** A subshell with a trap outlives its last command's start, so `$!` would no longer be that command. */
const USES_LAST_JOB = /\$\{?!/;
const WOULD_NOTICE = /\btrap\b.*\b(?:DEBUG|RETURN)\b|\b19[<>]|[<>]&19\b|\bset +-(?:\w*v|o verbose)|BASH_XTRACEFD/;

/** The script of a `bash -c` command line. */
export function bashScriptOf(argv: readonly string[]): string | undefined {
  return argv[0] === 'bash' && argv.includes('-c') ? argv[argv.indexOf('-c') + 1] : undefined;
}

/** A bash script that also reports its folder and its line. Undefined for one that need not or cannot. */
export function withReports(invocation: Invocation): Invocation | undefined {
  const { argv, env, scriptFile } = invocation;
  const script = bashScriptOf(argv) ?? '';
  const checks = [
    ...(script.trim().includes('\n') ? [ON_NEW_LINE] : []),
    ...(CHANGES_FOLDER.test(script) && !USES_LAST_JOB.test(script) ? [ON_NEW_FOLDER] : []),
  ];
  if (checks.length === 0 || WOULD_NOTICE.test(script)) return undefined;
  // On the same line, so that the shell's messages keep their numbers.
  const text = `eval "$${VARIABLE}"; ${script}`;
  return {
    ...invocation,
    argv: argv.with(argv.indexOf('-c') + 1, text),
    env: { ...env, [VARIABLE]: `${FUNCTIONS}\ntrap '{ ${checks.join('; ')}; } 2>/dev/null' DEBUG` },
    scriptFile: scriptFile && { ...scriptFile, text },
  };
}
