import { resolve } from 'node:path';
import type { Command, Pattern } from '../config/command.js';
import { Fault, type Warn } from '../fault.js';
import type { Matcher } from '../match/matcher.js';
import { correctable, standingBy } from '../match/patterns/corrections.js';
import { builtInScanners } from '../match/scan/built-in.js';
import type { Scanner } from '../match/scanner.js';
import { BUILT_IN } from '../match/tools/index.js';
import { workflowCommand } from '../match/tools/workflow-command.js';
import type { Options } from '../options/options.js';
import { isFile } from '../repo/paths.js';
import { didYouMean } from '../text/words.js';
import type { Makers } from './scan.js';

type Maker = () => Scanner;

const WORDS = ['auto', 'all', 'none', 'any'];

/** What searches one command's output. */
export interface Chosen {
  makers: Makers;
  functions: ((output: string) => unknown)[];
  /** When the reader for any tool has its turn. */
  anyTool: 'always' | 'unexplained-failure' | 'never';
}

function named(name: string): Matcher[] {
  const wanted = name.toLowerCase();
  const found = BUILT_IN.filter((matcher) => matcher.name === wanted || matcher.aliases?.includes(wanted));
  if (found.length > 0) return found;
  const known = [...WORDS, ...BUILT_IN.map((matcher) => matcher.name).sort()];
  throw new Fault(`matchers: '${name}' is not valid${didYouMean(name, known)}; use a JSON file or ${known.join(', ')}`);
}

// XRegExp takes longer to load than all the built-in matchers, so it waits for a pattern.
const compile = async (pattern: Pattern, warn: Warn): Promise<Maker> =>
  (await import('../match/patterns/pattern.js')).patternScanners(pattern, warn);

/** Checks the matching options, and returns a function that picks the matchers for a command. */
export async function chooseMatchers(
  { matchers, patterns }: Pick<Options, 'matchers' | 'patterns'>,
  start: string,
  warn: Warn,
): Promise<(command?: Command) => Promise<Chosen>> {
  const wants = (word: string): boolean => matchers.some((name) => name.toLowerCase() === word);
  const auto = matchers.length === 0 || wants('auto');
  const listed = new Set<Matcher>(wants('none') ? [] : [workflowCommand]);
  const extra: Maker[] = [];
  for (const name of matchers.filter((item) => !WORDS.includes(item.toLowerCase()))) {
    if (isFile(resolve(start, name))) {
      extra.push(
        ...(await import('../match/patterns/problem-matcher.js')).problemMatcherScanners(resolve(start, name), warn),
      );
    } else if (/\.json$/i.test(name)) throw new Fault(`matchers: there is no file ${name}`);
    else for (const matcher of named(name)) listed.add(matcher);
  }
  for (const { name, label, value } of patterns) {
    const severity = name === 'error-match' ? 'error' : 'warning';
    extra.push(await compile({ source: value, severity, name: label.replace('--ub-', '') }, warn));
  }
  const everyBuiltIn = builtInScanners(BUILT_IN);
  const listedBuiltIn = listed.size > 0 ? [builtInScanners(BUILT_IN.filter((matcher) => listed.has(matcher)))] : [];

  // One maker for a pattern, however often it is met, so that it is warned of once and stays dropped.
  const compiled = new Map<string, Promise<Maker[]>>();
  const ownMakers = (pattern: Pattern): Promise<Maker[]> => {
    const key = JSON.stringify([pattern.name, pattern.source, pattern.flags]);
    const ignore = (fault: Fault): Maker[] => {
      warn(`${fault.message}; it is ignored`, fault.at);
      return [];
    };
    const makers = compiled.get(key) ?? compile(pattern, warn).then((maker) => [maker], ignore);
    compiled.set(key, makers);
    return makers;
  };

  return async (command) => {
    const own = auto || wants('all') ? command : undefined;
    const makers = (await Promise.all((own?.patterns ?? []).map(ownMakers))).flat();
    const functions = own?.hooks?.matchers ?? [];
    const useEvery = wants('all') || (auto && command?.builtInMatchers !== false);
    const anyTool = wants('any') ? 'always' : useEvery ? 'unexplained-failure' : 'never';
    const ownComeFirst =
      makers.length + functions.length > 0 && !wants('all') && command?.builtInMatchers === undefined;
    if (!ownComeFirst) {
      const builtIn = useEvery ? [everyBuiltIn] : listedBuiltIn;
      return { makers: { patterns: [...makers, ...extra], builtIn }, functions, anyTool };
    }
    const asked = new Set([...listed].map(({ name }) => name));
    const corrected = makers.map((make) => () => correctable(make()));
    const builtIn = [() => standingBy(everyBuiltIn(), asked)];
    return { makers: { patterns: [...corrected, ...extra], builtIn }, functions, anyTool };
  };
}
