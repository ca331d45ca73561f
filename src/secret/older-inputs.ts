import type { Report } from '../report/report.js';
import { holdsInputs } from '../report/rerun.js';
import { privateWords } from './input-words.js';

/** A report from before `withheld` does not say what came from its inputs, but its `rerun` line has them. */
export function markOlderReport(report: Omit<Report, 'counts'>, folder: string): void {
  const { rerun, name } = report;
  report.withheld = [];
  if (rerun !== undefined && !holdsInputs(rerun)) return;
  for (const command of report.commands) command.publicLine = '***';
  const text = rerun ?? report.commands.map(({ name, line = name }) => line).join(' ');
  const words = text.split(/^(?:cd .*? && )?upbuild|--ub-[\w-]+=|[\s"'\\]/);
  const inputs = { run: undefined, args: { words, dropDefaults: false }, env: {}, vars: {} };
  report.withheld = privateWords(inputs, undefined, folder);
  // The merge then calls it by its file.
  if (/^upbuild\b.*\)$/.test(name ?? '') && (rerun !== undefined || name?.includes('='))) report.name = undefined;
}
