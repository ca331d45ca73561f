import type { Options } from '../options/options.js';
import { DECLARATIONS, type OptionName, OUTPUT_FILES, type Setting } from '../options/table.js';
import { quote } from '../plan/posix-shell.js';
import type { CommandResult } from '../process/command-result.js';
import type { Verdict } from '../process/verdict.js';

const LOCAL_DETAILS = new Set<OptionName>([...OUTPUT_FILES, 'problems', 'watch']);

/** Like `quote`, but with no escape inside the text, where the runner may have a secret to mask. */
function unescaped(text: string): string {
  if (!text.includes("'")) return quote(text);
  if (!/["$`\\!]/.test(text)) return `"${text}"`;
  return text.split('\n').includes('UPBUILD') || text.endsWith('\n')
    ? quote(text)
    : `"$(cat <<'UPBUILD'\n${text}\nUPBUILD\n)"`;
}

function flagsFor({ name, value }: Setting): string[] {
  const { flag, takes, default: usual } = DECLARATIONS[name];
  if (!flag || LOCAL_DETAILS.has(name) || value.toLowerCase() === usual) return [];
  if (!takes) return [flag];
  const items = name === 'run' ? [value] : value.split(/\r?\n/).filter((line) => line.trim());
  return items.map((item) => `${flag}=${unescaped(item)}`);
}

/** The command line that repeats a run from the top of a checkout. `folder` is where the run started. */
export function rerunLine({ settings, args }: Options, folder: string): string {
  const separator = args.dropDefaults ? ['---'] : args.words.length > 0 ? ['--'] : [];
  const words = ['upbuild', ...settings.flatMap(flagsFor), ...separator, ...args.words.map(unescaped)];
  return `${folder === '.' ? '' : `cd ${quote(folder)} && `}${words.join(' ')}`;
}

/** Whether such a line has any text of `run`, `args`, `env` or `vars`. */
export const holdsInputs = (rerun: string): boolean => / --ub-(?:run|env|var)=| ---? \S/.test(rerun);

const MOST_SCRIPT_LINES = 10;

/** What repeats a step of a job's log: its script, if that is short, has no masked secret, and did work of its own. */
export function scriptLine(step: CommandResult | undefined, { isPast }: Verdict): string | undefined {
  const [script] = isPast && step && !step.messages ? step.argv : [];
  if (!step || !script || script.includes('***') || script.split('\n').length > MOST_SCRIPT_LINES) return undefined;
  return step.cwd === '.' ? script : `cd ${quote(step.cwd)}\n${script}`;
}
