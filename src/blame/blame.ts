import { errorOf } from '../problem/failed-tests.js';
import type { Note, Problem } from '../problem/problem.js';
import type { Block } from '../repo/changes.js';
import { cut } from '../text/cut.js';
import { byCall, isTestFile } from './calls.js';
import type { CauseFacts, Evidence, SourceTree } from './evidence.js';
import { byName } from './names.js';
import { isCode } from './outline.js';
import { byPackage } from './packages.js';

const MOST_LINKS = 3;
const MOST_EVIDENCE = 100;
const MOST_DIFF_LINES = 3;
const LONGEST_TEXT = 4000;
/** Prose and lock files have many names and declare none. A dotenv file's lines may be secrets. */
const NOT_CODE = /\.(?:md|markdown|rst|adoc|lock|sum|snap)$|-lock\.\w+$|(?:^|[/.])env(?:\.|$)/i;
// src/cart.c:12      "src/cart.py", line 12
const PRINTED_PLACE = /(?<![\w./-])([\w./-]+\.\w+)(?::|", line |\()(\d+)/g;

/** A changed line that may have caused the failure. Its message says why we think so. */
export interface Link extends Note {
  /** The removed and added lines there, each after its sign. */
  diff?: string;
}

function failureOf(cause: Problem | string, blocks: Block[], sources: SourceTree): CauseFacts {
  if (typeof cause === 'string') {
    const frames = [...cause.slice(0, LONGEST_TEXT).matchAll(PRINTED_PLACE)].flatMap(([, path = '', line]) => {
      const changed = blocks.find(({ file }) => `/${path}`.endsWith(`/${file}`))?.file;
      const file = changed ?? (!/^\/|\.\.\//.test(path) && sources.lines(path) ? path : undefined);
      return file === undefined ? [] : { file, line: Number(line) };
    });
    const text = cause.slice(0, LONGEST_TEXT);
    return { text, fullText: text, frames, isTest: frames.some(({ file }) => isTestFile(file)) };
  }
  const places = [cause, ...cause.notes];
  const frames = places.flatMap(({ file, line }) => (file && line ? { file, line } : []));
  return {
    text: errorOf(cause).slice(0, LONGEST_TEXT),
    fullText: places.map(({ rawFile = '', message }) => `${rawFile} ${message.slice(0, LONGEST_TEXT)}`).join('\n'),
    frames,
    isTest: cause.failedTest ?? (['any', 'gnu'].includes(cause.matcher) && frames.some(({ file }) => isTestFile(file))),
  };
}

function byFrame({ frames }: CauseFacts, blocks: Block[]): Evidence[] {
  return frames.flatMap(({ file, line }) => {
    const block = blocks.find((one) => one.file === file && line >= one.line && line < one.line + one.added.length);
    return block ? { block, line, reason: "the error's trace passes through it" } : [];
  });
}

function changesCode({ file, removed, added }: Block): boolean {
  const code = (lines: string[]): string => lines.filter(isCode).join('\n');
  return !NOT_CODE.test(file) && code(removed) !== code(added);
}

function toLink({ block, line, reason }: Evidence, sources: SourceTree): Link {
  const offset = Math.max(0, line - block.line);
  const removed = block.removed.slice(block.removed.length === block.added.length ? offset : 0);
  const shown = (sign: string, lines: string[]): string[] =>
    lines.slice(0, MOST_DIFF_LINES).map((text) => sign + cut(text, LONGEST_TEXT));
  const diff = [...shown('-', removed.filter(isCode)), ...shown('+', block.added.slice(offset))].join('\n');
  // Nothing follows the lines that were removed from the end of a file.
  const lastLine = (sources.lines(block.file)?.findLastIndex(Boolean) ?? line) + 1;
  return { file: block.file, line: Math.max(1, Math.min(line, lastLine)), message: reason, diff };
}

/** Ties the cause, which is a problem or a piece of the log, to the changed lines that evidence points at, best first. */
export function blame(cause: Problem | string, changed: Block[], sources: SourceTree): Link[] {
  const blocks = changed.filter(changesCode);
  if (blocks.length === 0) return [];
  const failure = failureOf(cause, blocks, sources);
  const direct = [byFrame, byName, byPackage].flatMap((find) => find(failure, blocks, sources));
  // A new test is on its own stack, which says nothing about the code that it tests.
  const needsCalls = failure.isTest && direct.every(({ block }) => isTestFile(block.file));
  const evidence = needsCalls ? [...direct, ...byCall(failure, blocks, sources)] : direct;
  const links = evidence.slice(0, MOST_EVIDENCE).map((one) => toLink(one, sources));
  const isBeside = (link: Link, other: Link): boolean =>
    link.file === other.file && Math.abs(Number(link.line) - Number(other.line)) < MOST_DIFF_LINES;
  // The cause's own line has its annotation already, and one notice is enough for neighbouring lines.
  const isOwn = ({ file, line }: Link): boolean =>
    typeof cause !== 'string' && cause.file === file && cause.line === line;
  return links
    .filter((link) => !isOwn(link))
    .filter((link, _, all) => all.find((other) => isBeside(link, other)) === link)
    .slice(0, MOST_LINKS);
}
