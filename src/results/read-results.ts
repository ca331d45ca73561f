import { readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { messageOf, type Warn } from '../fault.js';
import { type FixContext, placeWithFix } from '../fix/gate.js';
import type { Announced } from '../output/line.js';
import type { Problem } from '../problem/problem.js';
import type { TestCounts } from '../problem/test-counts.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import { decode } from '../text/decode.js';
import type { ResultFile } from './finder.js';
import type { ResultFinding } from './format.js';
import { type Parsed, parseResultFile } from './read-file.js';
import { reportTests } from './report-tests.js';
import { countLines } from './syntax/damage.js';

/** The command that the files belong to. */
export interface Owner extends Omit<FixContext, 'origin' | 'matcher'> {
  root: string;
  cwd: string;
  project: string;
  encoding?: string;
  found(problem: Problem, testName?: string): void;
  warn: Warn;
}

interface ParsedFile extends Parsed, ResultFile {
  /** As the user would write it. */
  name: string;
  writtenAt: number;
}

/** A file's paths start at the module that wrote it, which is one of the folders above it. */
function foldersAbove(path: string, { root, cwd }: Owner): Announced {
  const folders: string[][] = [];
  for (let folder = dirname(path); isWithin(root, folder) && !isWithin(folder, cwd); folder = dirname(folder)) {
    folders.push([folder]);
  }
  return folders;
}

const contextOf = ({ path, format = '' }: ParsedFile, owner: Owner) => ({
  ...owner,
  origin: { announced: foldersAbove(path, owner), cwd: owner.cwd, project: owner.project },
  matcher: format,
});

/** Parses what it can, the oldest file first, and warns of the rest. */
function parseAll(files: ResultFile[], { root, encoding, warn }: Owner): ParsedFile[] {
  const parsed: ParsedFile[] = [];
  const foreign: { name: string; glob: string }[] = [];
  for (const file of files) {
    const { path, glob } = file;
    const name = isWithin(root, path) ? relativeTo(root, path) : path;
    const tell = (text: string): void => warn(`result-files: ${text}`, undefined, { unread: glob !== undefined });
    try {
      const contents = parseResultFile(path, { encoding, onlyTests: glob === undefined, warn });
      if (contents) parsed.push({ ...file, ...contents, name, writtenAt: statSync(path).mtimeMs });
      else if (glob !== undefined) foreign.push({ name, glob });
      const { damage } = contents ?? {};
      if (damage) tell(`${name} is damaged at line ${damage.line} (${damage.message}), so some results may be missing`);
    } catch (thrown) {
      tell(`cannot read ${name}: ${messageOf(thrown)}`);
    }
  }
  for (const { name, glob } of foreign) {
    // A glob that found results may well match other files beside them, such as `failsafe-summary.xml`.
    const unread = !parsed.some((file) => file.glob === glob);
    const formats = 'JUnit, TRX, NUnit, xUnit, Checkstyle, SARIF or rdjson';
    warn(`result-files: cannot read ${name}: it is not ${formats}`, undefined, { unread });
  }
  return parsed.sort((a, b) => a.writtenAt - b.writtenAt || a.name.localeCompare(b.name, 'en', { numeric: true }));
}

/** An offset counts the file's own line ends, so the text is taken as it is on disk. */
function lineAt({ count, unit }: NonNullable<ResultFinding['offset']>, path: string, encoding?: string) {
  const bytes = readFileSync(path);
  const before = unit === 'byte' ? decode(bytes.subarray(0, count), encoding) : decode(bytes, encoding).slice(0, count);
  return { line: countLines(before), column: before.length - before.lastIndexOf('\n') };
}

function problemsOfFindings(file: ParsedFile, owner: Owner): Problem[] {
  const context = contextOf(file, owner);
  return (file.findings ?? []).flatMap(({ offset, ruleUrl, ...finding }) => {
    const source = offset && owner.locator.locate(finding, context.origin).file;
    const isReadable = offset && source && owner.locator.linesOf(source).length > 0;
    const place = isReadable ? lineAt(offset, join(owner.root, source), owner.encoding) : {};
    const problem = placeWithFix({ ...finding, ...place }, context);
    return problem ? { ...problem, ruleUrl: /^https?:\/\/\S+$/.test(ruleUrl ?? '') ? ruleUrl : undefined } : [];
  });
}

/** Reads one command's result files, passes on their problems, and returns the counts of their tests. */
export function readResults(files: ResultFile[], owner: Owner): TestCounts | undefined {
  const parsed = parseAll(files, owner);
  for (const problem of parsed.flatMap((file) => problemsOfFindings(file, owner))) owner.found(problem);
  const withTests = parsed.flatMap(({ tests, ...file }) =>
    tests ? { ...file, tests, context: contextOf(file, owner) } : [],
  );
  return withTests.length > 0 ? reportTests(withTests, owner.found) : undefined;
}
