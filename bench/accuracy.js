// Prints recall and precision for each tool of the corpus: npm run accuracy -- [TOOL/NAME prefixes]
import { loadCases } from '../__tests__/corpus/cases.js';
import { score } from '../__tests__/corpus/score.js';
import { importSource } from '../__tests__/support/source.js';

// Built from the source, so that a matcher can be tried without bundling the product.
const { matchLog } = await importSource(new URL('../__tests__/corpus/match-log.js', import.meta.url));

const results = loadCases(process.argv.slice(2)).flatMap((sample) =>
  score(sample, matchLog).map((result) => ({ ...result, tool: sample.tool, recorded: Boolean(sample.command) })),
);

for (const { log, missed, wrong, extra } of results) {
  for (const problem of missed) console.log(`${log}: missed ${JSON.stringify(problem)}`);
  for (const problem of wrong) console.log(`${log}: wrong ${JSON.stringify(problem)}`);
  for (const problem of extra) console.log(`${log}: extra ${JSON.stringify(problem)}`);
}

function row(name, group) {
  const sum = (count) => group.reduce((total, result) => total + count(result), 0);
  const percent = (part, whole) => (whole === 0 ? '-' : `${((100 * part) / whole).toFixed(1)}%`);
  const expected = sum((result) => result.expected);
  const found = expected - sum((result) => result.missed.length);
  const extra = sum((result) => result.extra.length);
  const exact = found - sum((result) => result.wrong.length);
  const rates = [percent(found, expected), percent(found, found + extra), percent(exact, found)];
  return [name, group.length, sum((result) => Number(!result.recorded)), expected, extra, ...rates];
}

const tools = [...new Set(results.map(({ tool }) => tool))];
const logsOf = (tool) => results.filter((result) => result.tool === tool);
const table = [
  ['tool', 'logs', 'from docs', 'problems', 'false', 'recall', 'precision', 'details'],
  ...tools.map((tool) => row(tool, logsOf(tool))),
  row('all', results),
];
for (const [name, ...cells] of table) {
  console.log(name.padEnd(18) + cells.map((cell) => String(cell).padStart(11)).join(''));
}
