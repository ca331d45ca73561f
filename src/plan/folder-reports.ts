import type { Invocation } from './invocation.js';

/** What stands around a report, and between its fields: the depth of the subshell, its process and its folder. */
export const REPORT = { opening: '\x1eupbuild-cd\x1f', separator: '\x1f', closing: '\x1e' };

const VARIABLE = 'UPBUILD_PRELUDE';

/**
 * Before each command, bash looks whether its folder has changed, and says so in the output, where the order is kept.
 * A subshell also says when it ends. The script sees none of this: not under `set -x`, in `$_`, or in what it captures.
 */
const PRELUDE = String.raw`
unset ${VARIABLE}
exec 19>&1
__upbuild_folder=$PWD
__upbuild_tell() { printf '\036upbuild-cd\037%s\037%s\037%s\036' "$BASH_SUBSHELL" "${'$'}{BASHPID-}" "$1" >&19 || :; }
__upbuild_look() {
  if [[ ${'$'}{PWD-} != "$__upbuild_folder" ]]; then
    __upbuild_folder=${'$'}{PWD-}
    case $OSTYPE in msys* | cygwin*) __upbuild_tell "$(pwd -W)" ;; *) __upbuild_tell "$__upbuild_folder" ;; esac
  fi
  # Until a subshell touches a trap, it lists those of its parent.
  if [[ $BASH_SUBSHELL != 0 ]] && trap - URG && [[ ! $(trap -p EXIT) ]]; then
    trap '{ __upbuild_tell ""; } 2>/dev/null' EXIT
  fi
}
set -T
# After the cd it would be too late for that trap: bash has settled by then that the last command replaces the subshell.
trap '{
  [[ ${'$'}{PWD-} == "$__upbuild_folder" && $BASH_COMMAND != "cd "* && $BASH_COMMAND != "pushd "* ]] || __upbuild_look "$_"
} 2>/dev/null' DEBUG`;

const CHANGES_FOLDER = /(?:^|[\s;&|({])(?:cd|pushd)\s/;
/** A subshell with a trap outlives its last command's start, so `$!` would no longer be that command. */
const WOULD_NOTICE = /\$\{?!|\btrap\b.*\b(?:DEBUG|RETURN)\b|\b19[<>]|[<>]&19\b/;

/** A bash script that also reports its folder whenever that changes. Undefined for one that need not or cannot. */
export function reportingFolders(invocation: Invocation): Invocation | undefined {
  const { argv, env, scriptFile } = invocation;
  const at = argv.indexOf('-c') + 1;
  const script = argv[at] ?? '';
  if (argv[0] !== 'bash' || at === 0 || !CHANGES_FOLDER.test(script) || WOULD_NOTICE.test(script)) return undefined;
  // On the same line, so that the shell's messages keep their numbers.
  const text = `eval "$${VARIABLE}"; ${script}`;
  return {
    ...invocation,
    argv: argv.with(at, text),
    env: { ...env, [VARIABLE]: PRELUDE },
    scriptFile: scriptFile && { ...scriptFile, text },
  };
}
