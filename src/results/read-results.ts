import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { causeOf, type Warn } from '../fault.js';
import { settleWithFix } from '../fix/settle-with-fix.js';
import type { Announced } from '../output/line.js';
import type { Problem } from '../problem/problem.js';
import { sumOfTests, type TestCounts } from '../problem/test-counts.js';
import { isWithin, relativeTo } from '../repo/paths.js';
import type { ResultFile } from './finder.js';
import type { Recorder } from './format.js';
import { OtherFormat, readResultFile } from './read-file.js';
import { Damage } from './syntax/damage.js';
import { Tally } from './tally.js';
import { problemsOfTest } from './test-problems.js';

type Placing = Omit<Parameters<typeof settleWithFix>[1], 'origin' | 'matcher'>;

/** The command that the files belong to. */
export interface Owner extends Placing {
  root: string;
  cwd: string;
  project: string;
  found(problem: Problem, testName?: string): void;
  warn: Warn;
}

/** A file's paths start at the module that wrote it, which is one of the folders above it. */
function foldersAbove(path: string, { root, cwd }: Owner): Announced {
  const folders: string[][] = [];
  for (let folder = dirname(path); isWithin(root, folder) && !isWithin(folder, cwd); folder = dirname(folder)) {
    folders.push([folder]);
  }
  return folders;
}

function tellOf(thrown: unknown, { path, named }: ResultFile, { root, warn }: Owner): void {
  if (thrown instanceof OtherFormat && !named) return;
  const name = isWithin(root, path) ? relativeTo(root, path) : path;
  if (thrown instanceof Damage) {
    warn(`result-files: ${name} is damaged at line ${thrown.line} (${thrown.message}), so some results may be missing`);
  } else warn(`result-files: cannot read ${name}: ${causeOf(thrown)}`);
}

/** Reads one command's result files, and passes on their problems. */
export function readResults(files: ResultFile[], owner: Owner): { tests?: TestCounts } {
  const readFile = (file: ResultFile): { tests?: TestCounts } => {
    const origin = { announced: foldersAbove(file.path, owner), cwd: owner.cwd, project: owner.project };
    let tally: Tally | undefined;
    const recorderFor = ({ name, holdsTests }: { name: string; holdsTests?: boolean }): Recorder => {
      if (!holdsTests && !file.named) throw new OtherFormat();
      const context = { ...owner, origin, matcher: name, writtenAt: statSync(file.path).mtimeMs };
      if (holdsTests) {
        tally = new Tally((test) => {
          for (const problem of problemsOfTest(test, context)) owner.found(problem, test.name);
        });
      }
      return {
        finding(finding) {
          const problem = settleWithFix(finding, context);
          if (problem) owner.found(problem);
        },
        test: (test) => tally?.add(test),
        endSuite: () => tally?.endSuite(),
      };
    };
    try {
      readResultFile(file.path, recorderFor);
    } catch (thrown) {
      tellOf(thrown, file, owner);
    }
    tally?.endSuite();
    return { tests: tally?.counts };
  };
  return { tests: sumOfTests(files.map(readFile)) };
}
