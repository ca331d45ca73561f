// Fingerprints are stored in check runs and in other services. A change to what goes into them needs a new version
// of `github/baseline-text.ts`.

import { hash } from 'node:crypto';
import { groupBy, tally } from '../group-by.js';
import { ungrouped } from './failed-tests.js';
import type { Problem } from './problem.js';

export const FINGERPRINT_BYTES = 6;

/** The problems that were there before. */
export interface Baseline {
  /** Its commit or file, for the user. */
  source: string;
  fingerprints: string[];
  /** Its files that no longer exist, where it has their names. */
  goneFiles?: string[];
  /** What the base branch has changed since, if the baseline is of an ancestor of the base. */
  since?: {
    /** A renamed file's path in the baseline, from its path in the repository. */
    formerPath(path: string): string | undefined;
    /** Whether it wrote this line of the workspace. */
    hasLine(file: string, line: number): boolean;
  };
}

/** The fingerprints of the problems that a report does not list. With them it is still a whole baseline. */
export interface Unlisted {
  filtered: string[];
  ignored: string[];
  /** The baseline's problems that are gone. */
  fixed: string[];
}

// /work/widget/src/ or C:\work\src\
const FOLDERS = /(?<![^\s'(=])(?:[A-Za-z]:)?[\\/](?:[^\s\\/']{1,255}[\\/])+/g;
// 12 or 0x7ffe, but not the 1 of x1
const NUMBER = /\b(?:0x[\da-f]+|\d+)\b/gi;

/** What a problem says, without what changes when it moves, when its line is edited, or on another machine. */
function gistOf({ file, message }: Problem): string {
  const [first = ''] = message.slice(0, 500).split('\n', 1);
  const name = file?.slice(file.lastIndexOf('/') + 1);
  // Quotation marks depend on the locale.
  const plain = first.replace(/[‘’“”"`]/g, "'").replace(FOLDERS, '');
  return (file && name ? plain.replaceAll(file, '').replaceAll(name, '') : plain).replace(NUMBER, '0');
}

/** Identifies a problem across commits; twins in one file share it. `pathOf` gives a file's path in the repository. */
export function fingerprintOf(problem: Problem, pathOf: (file: string) => string): string {
  const path = problem.file === null ? '' : pathOf(problem.file);
  return hash('sha256', `${path}\0${problem.code ?? ''}\0${gistOf(problem)}`).slice(0, FINGERPRINT_BYTES * 2);
}

/** A report as a baseline: the fingerprints of its problems, listed or filtered. */
export function fingerprintsIn(report: { problems: Problem[]; unlisted?: Unlisted }, pathOf: (file: string) => string) {
  const listed = report.problems.flatMap(ungrouped).map((problem) => fingerprintOf(problem, pathOf));
  return listed.concat(report.unlisted?.filtered ?? []);
}

/** The opposite of `tally`. */
export function untallied(counts: Map<string, number>): string[] {
  return [...counts].flatMap(([fingerprint, count]) => Array<string>(count).fill(fingerprint));
}

export function without(fingerprints: string[], others: string[]): string[] {
  const left = tally(fingerprints);
  for (const other of others) left.set(other, Math.max(0, (left.get(other) ?? 0) - 1));
  return untallied(left);
}

/** For the legs of a matrix, which mostly see the same problems: each as often as any one list has it. */
export function union(lists: string[][]): string[] {
  const most = new Map<string, number>();
  for (const list of lists) {
    for (const [fingerprint, count] of tally(list)) most.set(fingerprint, Math.max(count, most.get(fingerprint) ?? 0));
  }
  return untallied(most);
}

/**
 * For services that take equal fingerprints for one problem. Twins are numbered in the order of the source, so that
 * they keep their numbers whichever the build printed first.
 */
export function numberTwins(problems: Problem[], pathOf: (file: string) => string): Map<Problem, string> {
  const inOrder = problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const numbered = new Map<Problem, string>();
  for (const [fingerprint, twins] of groupBy(inOrder, (problem) => fingerprintOf(problem, pathOf))) {
    for (const [index, twin] of twins.entries()) numbered.set(twin, `${fingerprint}:${index + 1}`);
  }
  return numbered;
}
