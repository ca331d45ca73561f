import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expectedOf, layOut, logsOf, ROOT } from './cases.js';

const DETAILS = ['severity', 'column', 'endLine', 'endColumn', 'code'];

const samePlace = (wanted, found) => (wanted.file ?? null) === found.file && (wanted.line ?? null) === found.line;

function differences(wanted, found) {
  const wrong = DETAILS.filter((key) => key in wanted && wanted[key] !== found[key]);
  if (wanted.message && !found.message.includes(wanted.message)) wrong.push('message');
  if (wanted.notes?.some((note) => !found.notes.some((other) => samePlace(note, other)))) wrong.push('notes');
  return wrong;
}

/** Pairs each expected problem with one that was found at its place, exact pairs first. */
function compare(expected, problems) {
  const extra = [...problems];
  const take = (test) => {
    const index = extra.findIndex(test);
    return index < 0 ? undefined : extra.splice(index, 1)[0];
  };
  const inexact = expected.filter(
    (wanted) => !take((found) => samePlace(wanted, found) && differences(wanted, found).length === 0),
  );
  const missed = [];
  const wrong = [];
  for (const wanted of inexact) {
    const found = take((other) => samePlace(wanted, other));
    if (found) wrong.push({ keys: differences(wanted, found), wanted, found });
    else missed.push(wanted);
  }
  return { expected: expected.length, missed, wrong, extra };
}

/** Scores each log of a case with `matchLog`, from match-log.js or a build of it. */
export function score(sample, matchLog) {
  const logs = logsOf(sample);
  if (logs.length === 0) throw new Error(`${sample.id} has no log`);
  const root = layOut(sample);
  try {
    return logs.map((path) => {
      const log = Buffer.from(readFileSync(path, 'latin1').replaceAll(ROOT, root), 'latin1');
      const problems = matchLog([log], { root, cwd: join(root, sample.cwd ?? '.'), failed: sample.failed });
      return { log: `${sample.tool}/${basename(path)}`, ...compare(expectedOf(sample), problems) };
    });
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
