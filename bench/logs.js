// The logs that speed.js measures with, and the sources that they are about.
import { readFileSync } from 'node:fs';
import { loadCases, logsOf, ROOT } from '../__tests__/corpus/cases.js';

const FILES = 400;
const LINES = 200;

const fileOf = (n) => `src/module${n % 20}/unit${n % FILES}.c`;
const sourceLine = (line) => `    int spare${line} = 0;`;

export const SOURCE = Array.from({ length: LINES }, (_, index) => `${sourceLine(index + 1)}\n`).join('');
export const sourceFiles = () => Array.from({ length: FILES }, (_, n) => fileOf(n));

function chatter(n) {
  const file = fileOf(n);
  if (n % 2) return `[${String(n % 100).padStart(3)}%] Building C object CMakeFiles/app.dir/${file}.o`;
  return `cc -DNDEBUG -Iinclude -Isrc -O2 -g -Wall -Wextra -std=c11 -fPIC -MD -o build/${file}.o -c ${file}`;
}

/** A verbose build, with one of gcc's three-line warnings in every 500 lines. */
export function compilerLog(bytes) {
  const blocks = [];
  for (let size = 0; size < bytes; size += blocks.at(-1).length) {
    const n = blocks.length;
    const line = 1 + Math.floor(n / FILES);
    const lines = [
      ...Array.from({ length: 497 }, (_, index) => chatter(n * 497 + index)),
      `${fileOf(n)}:${line}:9: warning: unused variable ‘spare${line}’ [-Wunused-variable]`,
      `${String(line).padStart(5)} | ${sourceLine(line)}`,
      '      |         ^~~~~~',
    ];
    blocks.push(`${lines.join('\n')}\n`);
  }
  return { text: blocks.join(''), warnings: blocks.length };
}

const PROGRESS = [
  (n) => `  \x1b[32m✓\x1b[39m \x1b[2mkeeps the order of item ${n} in the cart (${n % 90} ms)\x1b[22m`,
  (n) => `Downloading part-${n}.tgz  10%\rDownloading part-${n}.tgz  60%\rDownloading part-${n}.tgz 100%`,
  (n) => `[INFO] Copying ${n % 40} resources from src/main/resources to target/classes/bundle${n}`,
  (n) => `cc -Iinclude -O2 -g -Wall -Wextra -fPIC -MD -o build/unit${n}.o -c src/unit${n}.c`,
  (n) => `tests/test_cart.py::test_total[${n}] \x1b[32mPASSED\x1b[0m                              [ ${n % 90}%]`,
];

/** The size in bytes of the logs below each percentile. Real logs have these sizes at the 50th, 90th and 99th. */
const SIZES = { 70: 12_000, 95: 250_000, 100: 1_200_000 };

/** 200 stand-ins for real logs: lines of progress, and then a tool's output from the corpus. */
export function standInLogs() {
  const cases = loadCases().filter(({ tool }) => tool !== 'clean');
  return Array.from({ length: 200 }, (_, index) => {
    const [, bytes] = Object.entries(SIZES).find(([percentile]) => index / 2 < percentile);
    const sample = cases[Math.floor((((index * 37) % 200) / 200) * cases.length)];
    const failure = readFileSync(logsOf(sample).at(-1), 'utf8').replaceAll(ROOT, '/work');
    const lines = [];
    for (let size = failure.length; size < bytes; size += lines.at(-1).length) {
      lines.push(`${PROGRESS[index % PROGRESS.length](lines.length)}\n`);
    }
    return Buffer.from(lines.join('') + failure);
  });
}
