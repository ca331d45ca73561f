import type { CommandResult } from '../process/command-result.js';
import { trackedFiles } from '../repo/files.js';
import type { Report } from '../report/report.js';
import { withoutFragments } from './fragments.js';
import { type Pasted, wordReplacerOf } from './input-words.js';
import { rewriteText } from './rewrite.js';

/** Where a report was made, and what a merge knows from its legs. */
export interface ReportSource {
  root: string;
  merged?: { withheld: string[]; publicFiles: string[] };
}

/** The start of a command line, up to the first word that came from an input. Undefined if none did. */
function publicLineOf({ name, line = name }: CommandResult, { run, args, vars }: Pasted): string | undefined {
  if (run !== undefined) return 'run: ***';
  const given = [...args.words, ...Object.values(vars)].flatMap((value) => value.match(/[^\s"']+/g) ?? []);
  const words = line.split(/\s+/);
  const hide = wordReplacerOf(given);
  const first = words.findIndex((word) => hide(word).includes('***'));
  return first < 0 || given.length === 0 ? undefined : [...words.slice(0, first), '***'].join(' ');
}

/** A word that is part of a tracked path is no secret, and a problem there must keep its place. */
function inTrackedPaths(words: string[], { problems }: Report, { root, merged }: ReportSource): string[] {
  const files = [...new Set(problems.flatMap(({ file }) => file ?? []))].filter((file) =>
    words.some((word) => file.includes(word)),
  );
  if (files.length === 0) return [];
  const tracked = new Set(trackedFiles(root) ?? merged?.publicFiles ?? files);
  const known = files.filter((file) => tracked.has(file));
  return words.filter((word) => known.some((file) => file.includes(word)));
}

/**
 * Notes in a report which of its text came from the inputs, so that whoever publishes it, in this job or after a
 * merge, can leave that out. `pasted` are the words to withhold wherever they stand.
 */
export function markInputs(report: Report, inputs: Pasted, pasted: string[], origin: ReportSource): void {
  const words = [...pasted, ...(origin.merged?.withheld ?? [])];
  const paths = inTrackedPaths(words, report, origin);
  const replace = wordReplacerOf(words.filter((word) => !paths.includes(word)));
  const present = new Set<string>();
  const note = (text: string): string => {
    replace(text, (found) => {
      present.add(found);
      return '***';
    });
    return withoutFragments(text, words);
  };
  if (words.length > 0) rewriteText(report, note);
  for (const command of report.commands) command.publicLine ??= publicLineOf(command, inputs);
  // Only the words that the report has anyway are listed, so the list gives nothing away.
  report.withheld = [...present];
}
