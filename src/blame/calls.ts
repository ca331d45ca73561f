// Follows calls by name, from a failed test to the nearest changed functions.

import { extname } from 'node:path';
import { groupBy } from '../group-by.js';
import { indentOf } from '../match/reading/message-text.js';
import type { Block } from '../repo/changes.js';
import type { CauseFacts, Evidence, SourceTree } from './evidence.js';
import { codeOf, type Definition, endOfBlock, isCode, outline } from './outline.js';

const MOST_FILES = 200;
/** The distance of a call in the failed statement, of one elsewhere in the test, and of each further call. */
const [IN_STATEMENT, IN_TEST, PER_CALL] = [1, 2, 2];
const FARTHEST = IN_TEST + 2 * PER_CALL;
// parse(      parse<T>(      Cart.new      and a member with no parentheses, which only a method can be: cart.total
const CALL = /(?<![\w$])[\w$]+(?=(?:(?:::)?<[^()\n]*>)? ?\(|\.new\b)|(?<=\.|::|->)([\w$]+)\b(?! *=[^=])/g;
const CONSTRUCTOR = /^(?:__init__|__new__|initialize|constructor|__construct|new)$/;
const TEST_BLOCK = /^\s*(?:it|its|test|specify|scenario|TEST\w*)\b/;
const SET_UP = /^\s*(?:before\w*|let!?|subject|(?:\w+ )*set_?[uU]p)\b(?! \w+ =)/;

/** A function that the test reaches through the functions in `path`, which ends with its own name. */
interface Reached {
  scope: Definition;
  distance: number;
  path: string[];
}

export const isTestFile = (file: string): boolean => /(?:^|[/_.-])(?:test|spec)s?[/_.-]|[a-z]Tests?\./.test(file);

/** The code of the test at a line, up to that line, with the set-up blocks of the groups that it is in. */
function testCode(lines: string[], line: number, scope: Definition | undefined): string[] {
  let first = scope?.first;
  const setUp: string[] = [];
  for (let number = line, depth = Infinity; number > 0; number--) {
    const text = lines[number - 1] ?? '';
    if (!isCode(text) || indentOf(text) > depth) continue;
    if (indentOf(text) < depth && TEST_BLOCK.test(text)) first ??= number;
    if (SET_UP.test(text)) setUp.push(...lines.slice(number - 1, endOfBlock(lines, number)));
    depth = indentOf(text);
  }
  return [...setUp, ...lines.slice((first ?? line) - 1, line)];
}

function reach({ frames, fullText }: CauseFacts, scopes: Definition[], sources: SourceTree): Map<Definition, Reached> {
  const functions = scopes.filter(({ isFunction }) => isFunction);
  const byName = groupBy(functions, ({ name, owner }) => (owner && CONSTRUCTOR.test(name) ? owner : name));
  const linesOf = ({ file, first, last }: Definition): string[] => sources.lines(file)?.slice(first - 1, last) ?? [];
  const reached = new Map<Definition, Reached>();
  const testFiles = frames.filter(({ file }) => isTestFile(file)).map(({ file }) => sources.lines(file)?.join('\n'));
  const inTestFiles = new Set(testFiles.join('\n').match(/\w+/g));
  const inTest = new Set<string>();

  const follow = (lines: string[], distance: number, path: string[], caller?: Definition): void => {
    const code = lines.map(codeOf).join('\n');
    const words = new Set(code.match(/\w+/g));
    if (path.length === 0) for (const word of words) inTest.add(word);
    for (const { 0: name, 1: member } of code.matchAll(CALL)) {
      // A nested function can be called by name only inside its parent.
      const isVisible = ({ parent }: Definition): boolean =>
        !parent?.isFunction || [caller, caller?.parent].includes(parent);
      const all = (byName.get(name) ?? []).filter((one) => one !== caller && (one.owner || !member) && isVisible(one));
      // Of several methods of one name, prefer those of the caller's class, or of a class that is named near the call.
      const fitting = [
        all.filter(({ owner = '' }) => words.has(owner) || inTest.has(owner) || owner === caller?.owner),
        all.filter(({ owner, file }) => !owner && file === caller?.file),
        all.filter(({ owner }) => !owner || all.length === 1 || inTestFiles.has(owner)),
      ].find((some) => some.length > 0);
      for (const scope of fitting ?? []) {
        const isNearer = distance < (reached.get(scope)?.distance ?? FARTHEST + 1);
        if (isNearer) reached.set(scope, { scope, distance, path: [...path, name] });
      }
    }
  };

  for (const { file, line } of frames) {
    const lines = sources.lines(file) ?? [];
    const scope = functions.findLast((one) => one.file === file && one.first <= line && line <= one.last);
    if (scope && !isTestFile(file) && !/^test/i.test(scope.name)) {
      reached.set(scope, { scope, distance: 0, path: [] });
      // Only the lines up to the frame have run.
      follow(lines.slice(scope.first - 1, line), FARTHEST - PER_CALL, [scope.name], scope);
    } else {
      follow(testCode(lines, line, scope), IN_TEST, [], scope);
      follow(lines.slice(line - 1, endOfBlock(lines, line)), IN_STATEMENT, [], scope);
    }
  }
  // Where a helper made the assertion, only the message may say which test it was.
  for (const test of (fullText.match(/\b[Tt]est\w+/g) ?? []).flatMap((name) => byName.get(name) ?? [])) {
    // A deferred check stands above the calls that it checks.
    const isOnStack = frames.some(({ file, line }) => file === test.file && line >= test.first && line <= test.last);
    follow(linesOf(test), isOnStack ? FARTHEST : IN_TEST, [], test);
  }
  for (let distance = 1; distance + PER_CALL <= FARTHEST; distance++) {
    for (const { scope, path } of [...reached.values()].filter((one) => one.distance === distance))
      follow(linesOf(scope), distance + PER_CALL, path, scope);
  }
  return reached;
}

/** The first line of a block that changes the code of a function. */
function lineIn({ file, first, last }: Definition, block: Block, sources: SourceTree): number | undefined {
  if (block.file !== file) return undefined;
  const index = block.added.findIndex(
    (text, at) => isCode(text) && block.line + at >= first && block.line + at <= last,
  );
  if (index >= 0) return block.line + index;
  const depth = indentOf(block.removed.find(isCode) ?? '');
  const wasInside = depth > indentOf(sources.lines(file)?.[first - 1] ?? '');
  return wasInside && block.line > first && block.line <= last + 1 ? Math.min(block.line, last) : undefined;
}

function reasonFor({ scope, path }: Reached): string {
  if (path.length === 0) return `it is in \`${scope.name}\`, which is on the error's stack`;
  const through = [...new Set(path)].filter((name) => name !== path.at(-1)).map((name) => `\`${name}\``);
  return `it is in \`${path.at(-1)}\`, which the test calls${through.length > 0 ? ` through ${through.join(' and ')}` : ''}`;
}

/** The changed lines of the functions that are nearest to the failed test. */
export function byCall(failure: CauseFacts, blocks: Block[], sources: SourceTree): Evidence[] {
  const known = new Set([...failure.frames, ...blocks].map(({ file }) => file));
  const near = [...known]
    .slice(0, MOST_FILES)
    .flatMap((file) => sources.siblings(file).filter((one) => extname(one) === extname(file)));
  const files = [...new Set([...known, ...near])].slice(0, MOST_FILES);
  const scopes = files.flatMap((file) => outline(file, sources.lines(file) ?? []));
  const changed = [...reach(failure, scopes, sources).values()].flatMap((reached) => {
    const evidence = blocks.flatMap((block) => {
      const line = lineIn(reached.scope, block, sources);
      return line === undefined ? [] : { block, line, reason: reasonFor(reached) };
    });
    return evidence.length > 0 ? { ...reached, evidence } : [];
  });
  const least = Math.min(...changed.map(({ distance }) => distance));
  const nearest = changed.filter(({ distance }) => distance === least);
  // Of several changed functions at one distance, the calls single out none. Two that the test calls itself are both shown.
  return nearest.length > (least <= IN_TEST ? 2 : 1) ? [] : nearest.flatMap(({ evidence }) => evidence);
}
