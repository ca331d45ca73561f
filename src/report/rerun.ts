import type { Options } from '../options/options.js';
import { DECLARATIONS, type OptionName, type Setting } from '../options/table.js';
import { quote } from '../plan/posix-shell.js';

const LOCAL_DETAILS = new Set<OptionName>([
  'report-file',
  'sarif-file',
  'summary-file',
  'code-quality-file',
  'patch-file',
  'problems',
  'watch',
]);

function flagsFor({ name, value }: Setting): string[] {
  const { flag, takes, default: usual } = DECLARATIONS[name];
  if (!flag || LOCAL_DETAILS.has(name) || value.toLowerCase() === usual) return [];
  if (!takes) return [flag];
  const items = name === 'run' ? [value] : value.split(/\r?\n/).filter((line) => line.trim());
  return items.map((item) => `${flag}=${quote(item)}`);
}

/** The command line that repeats a run from the top of a checkout. `folder` is where the run started. */
export function rerunLine({ settings: all, args, filter }: Options, folder: string): string {
  // The CLI has no filter, so there `fail-on` would fail on every old problem.
  const settings = filter === 'all' ? all : all.filter(({ name }) => name !== 'fail-on');
  const separator = args.dropDefaults ? ['---'] : args.words.length > 0 ? ['--'] : [];
  const words = ['upbuild', ...settings.flatMap(flagsFor), ...separator, ...args.words.map(quote)];
  return `${folder === '.' ? '' : `cd ${quote(folder)} && `}${words.join(' ')}`;
}
