// A log like those of real CI jobs, made of the corpus: many tools, colours, progress rewrites, stacks, labels and clocks.
import { readFileSync } from 'node:fs';
import { loadCases, logsOf, ROOT } from '../__tests__/corpus/cases.js';

const CHATTER_PER_LOG = 120;
const LINES_PER_TURN = 20;

const CHATTER = [
  (n) => `  \x1b[32m✓\x1b[39m \x1b[2mkeeps the order of item ${n} in the cart (${n % 90} ms)\x1b[22m`,
  (n) => `Downloading part-${n}.tgz  10%\rDownloading part-${n}.tgz  60%\rDownloading part-${n}.tgz 100%`,
  (n) => `[INFO] Copying ${n % 40} resources from src/main/resources to target/classes/bundle${n}`,
  (n) => `cc -Iinclude -O2 -g -Wall -Wextra -fPIC -MD -o build/unit${n}.o -c src/unit${n}.c`,
  (n) => `tests/test_cart.py::test_total[${n}] \x1b[32mPASSED\x1b[0m                              [ ${n % 90}%]`,
];

/** Each tool's output once, among the lines that a build prints while all is well. As arrays of lines, by tool. */
function passages() {
  return loadCases().map((sample, index) => [
    ...Array.from({ length: CHATTER_PER_LOG }, (_, n) => CHATTER[index % CHATTER.length](index * CHATTER_PER_LOG + n)),
    ...readFileSync(logsOf(sample).at(-1), 'utf8').replaceAll(ROOT, '/work').trimEnd().split('\n'),
  ]);
}

const clock = (n) => new Date(Date.UTC(2031, 4, 17) + n * 7).toISOString();

/** One round through the corpus, dealt out to so many streams that take turns. */
export function ciLog(streams) {
  const queues = Array.from({ length: streams }, () => []);
  for (const [index, lines] of passages().entries()) queues[index % streams].push(...lines);
  const printed = [];
  for (let turn = 0; queues.some((queue) => queue.length > 0); turn++) {
    const label = `\x1b[36m@shop/app${turn % streams}:test: \x1b[0m`;
    for (const line of queues[turn % streams].splice(0, LINES_PER_TURN)) {
      printed.push(`${clock(printed.length)} ${label}${line}\n`);
    }
  }
  return Buffer.from(printed.join(''));
}
