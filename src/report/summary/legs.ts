import { describeEnd, isFailure, labelOf } from '../../process/command-result.js';
import { counted } from '../../text/words.js';
import type { Report } from '../report.js';
import { code, sentence } from './markdown.js';

const MOST_NAMED = 10;
// The start of `upbuild / CI / test (3.12, run 3fa2c1)`
const WORKFLOW = /^upbuild \/ .*? \/ /;
// Its `, run 3fa2c1`
const DIGEST = /(?:, )?\b(?:run|args|env|vars) [\da-f]{6}\b/g;

/** The report with each leg called `test (3.12)`, if that is enough to tell them apart. */
export function withShortLegNames(report: Report): Report {
  const { legs, commands, problems } = report;
  const short = (name: string): string => name.replace(WORKFLOW, '').replace(DIGEST, '').replace(' ()', '');
  if (!legs || new Set(legs.map(({ name }) => short(name))).size < legs.length) return report;
  return {
    ...report,
    legs: legs.map((leg) => ({ ...leg, name: short(leg.name) })),
    commands: commands.map((command) => ({ ...command, leg: command.leg && short(command.leg) })),
    problems: problems.map((problem) => ({ ...problem, legs: problem.legs?.map(short) })),
  };
}

/** Takes the place of a merge's reason, where the table of commands says how each leg failed. */
export function failedLegsLine({ legs = [], commands, reason }: Report): string | undefined {
  const failed = legs.filter(({ outcome }) => outcome !== 'success').map(({ name }) => name);
  const count = `${failed.length} of ${counted(legs.length, 'leg')} failed`;
  const hasRow = (name: string): boolean => commands.some(({ leg, status }) => leg === name && isFailure(status));
  if (!reason?.startsWith(count) || !failed.every(hasRow)) return undefined;
  const names = failed.slice(0, MOST_NAMED).map((name) => code(name, 100));
  const failures = commands.filter(({ status }) => isFailure(status));
  const ends = new Set(failures.map((command) => `${code(labelOf(command))} ${sentence(describeEnd(command))}`));
  const sharedEnd = ends.size === 1 ? ` · ${[...ends].join('')}` : '';
  return `**${count}:** ${names.join(', ')}${failed.length > MOST_NAMED ? ' and more' : ''}${sharedEnd}`;
}
