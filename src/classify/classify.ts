// Says what a line of output is by its own words. Each rule is named `kind.rule`, as the trace shows it.
import { once } from '../once.js';
import { precompiled } from '../text/regexp.js';
import { DIAGNOSTIC, ERROR, FATAL, FINDING, TROUBLE, TROUBLE_WORD } from './errors.js';
import { FAILED_TEST, MISMATCH, NUMBERED } from './failed-tests.js';
import { BOILERPLATE, FRAME, GOES_ON, LOGGED, PASSED, PROGRESS, SOURCE, WARNING } from './harmless.js';
import { TALLY, WRAPPER } from './summaries.js';

/** A line is of the first kind that has a rule for it. */
const KINDS = {
  blank: { noWords: /^[^\p{L}\d]*$/u },
  frame: FRAME,
  source: SOURCE,
  passed: PASSED,
  progress: PROGRESS,
  tally: TALLY,
  wrapper: WRAPPER,
  diagnostic: DIAGNOSTIC,
  failedTest: FAILED_TEST,
  numbered: NUMBERED,
  warning: WARNING,
  fatal: FATAL,
  boilerplate: BOILERPLATE,
  mismatch: MISMATCH,
  error: ERROR,
  finding: FINDING,
  trouble: TROUBLE,
};

/** The kinds, and what a line of any kind may be as well. */
export const RULES = { ...KINDS, logged: LOGGED, goesOn: GOES_ON };

export type Kind = keyof typeof KINDS | 'plain';
type Group = keyof typeof RULES;

export interface Classification {
  kind: Kind;
  rule: string;
}

/** Rules read no further into a line, which keeps them quick on any input. */
export const MOST_READ = 300;

// cleanup finished, 0 errors      Failures: 0
const COUNT_OF_NONE =
  /\b(?:0|no|without) (?:\w+ )?(?:errors?|fail(?:ed|ures?)|violations?|unexpected)\b|\b(?:errors?|x?fail(?:ed|ures?)?)[:=] *0\b/gi;
const ASSERTION = /\bassert(?!ions\b)|\bexpect(?!ations\b)|\bshould\b/i;

/** These say that something failed, and leave it to other lines to say why. */
export const SUMMARIES = ['wrapper', 'tally'] as const;

const compileRules = once(() => Object.values(RULES).map((rules) => Object.values(rules).map(precompiled)));

function ruleFor(group: Group, text: string): string | undefined {
  compileRules();
  const rules: Record<string, Pick<RegExp, 'test'>> = RULES[group];
  const name = Object.keys(rules).find((name) => rules[name]?.test(text));
  // A test that checks an exit code fails in the words of a wrapper, and a wrapper may quote the real reason.
  if (name && (group === 'wrapper' || group === 'tally') && (ASSERTION.test(text) || ruleFor('fatal', text)))
    return undefined;
  return name && `${group}.${name}`;
}

/** Whether a rule of one of the groups matches the text, even if a rule of an earlier kind does too. */
export const matches = (text: string, ...groups: Group[]): boolean =>
  groups.some((group) => ruleFor(group, text.slice(0, MOST_READ)));

/** Whether the text has any word of an error or a warning, even as part of a name. */
export const speaksOfTrouble = (text: string): boolean =>
  TROUBLE_WORD.test(text) || /warn|⚠|not ok/i.test(text) || matches(text, 'trouble');

/** Whether the text counts no errors, or gives an exit code of 0. */
export const tellsOfSuccess = (text: string): boolean =>
  text.search(COUNT_OF_NONE) >= 0 || /\b(?:code|status) 0$|\b(?:succeeded|successfully)\W*$/i.test(text);

export function classify(text: string): Classification {
  const words = text.slice(0, MOST_READ).replace(COUNT_OF_NONE, 'none');
  for (const kind of Object.keys(KINDS) as (keyof typeof KINDS)[]) {
    const rule = ruleFor(kind, words);
    if (rule) return { kind, rule };
  }
  return { kind: 'plain', rule: 'plain' };
}

/** Whether a message only repeats that something failed. A wrapper's message may go on to quote the reason. */
export function onlyRepeatsFailure(message: string): boolean {
  const [first = '', ...rest] = message.split('\n', 20);
  const repeats = (line: string): boolean => matches(line, ...SUMMARIES);
  return repeats(first) && rest.every((line) => !matches(line, 'trouble') || repeats(line));
}
