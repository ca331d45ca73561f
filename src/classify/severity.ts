// Reads the label that gives a line its severity, and the code of a tool's rule.
import type { Severity } from '../problem/problem.js';

const WORDS: Record<Severity, string> = {
  error: 'errors?|err|fatal|fail(?:ed|ure)?|severe|critical|panic|blocker|exception',
  warning: 'warn(?:ing)?|deprecat(?:ed|ion)|caution|questionable|obsolescent',
  notice: 'info(?:rmation(?:al)?)?|notice|note|hint|remark|style|suggestion|advice|convention|refactor',
};
const WORD = `(?:${Object.values(WORDS).join('|')})`;
const CODE = String.raw`[A-Z]{1,8}[-_]?\d{1,7}(?:-[A-Z])?`;

// The places where a word is a label, and not part of a sentence such as "unchecked error"
const LABELS = [
  // warning: text      [WARN] text      Warning W123 text      ⚠ text
  new RegExp(
    String.raw`^\W*?(?:${CODE}\W+|info (?=w)|[A-Z]{2,5}_)?(?<word>${WORD}\b(?! [a-z]{2,20} [a-z])|not ok |[✖✘×✗❌⚠⚡ℹ])`,
    'iu',
  ),
  // lint warning: text      Warning-UNUSED: text      tool: warning 12: text
  new RegExp(
    String.raw`^(?:\S+\s+){0,3}?\S*?(?<word>${WORD})(?: ?[(\[#-]?[\w./-]*\d[\w-]*[)\]]?|[(\[][\w./ -]+[)\]])? ?:`,
    'i',
  ),
  // text [warning]      text (error)      text | WARNING | text
  new RegExp(String.raw`(?:[(\[|│\t]| {2}|severity\W+) *(?<word>${WORD}) *(?:[)\]|│\t/,]| {2}|$)`, 'i'),
  // W: text      [W] text      W0612 text
  /^\W*(?<word>[EFWINCR])(?:[:\])](?![\\/])|(?<=[EFWI])(?:,[A-Z]|\d{3,7}\b))/,
  // 1540-0053 (W) text
  /^(?:\S+ +)?\S*\((?<word>[EFWI])\)/,
  // Warning in the file      ERROR while reading, but not `info is not defined`
  new RegExp(String.raw`^\W*(?<word>${WORDS.error}|${WORDS.warning})\b`, 'i'),
  /^\W*(?<word>INFO|NOTICE|NOTE)\b/,
];
const SIGNS: [Severity, RegExp][] = [
  ['warning', /^[W⚠⚡]$/],
  ['notice', /^[INCRℹ]$/],
];
const NAMES = Object.entries(WORDS).map(([name, words]) => [name, new RegExp(`^(?:${words})$`, 'i')]) as typeof SIGNS;

/** The severity that a word names, if any. */
export function severityNamed(word: string): Severity | undefined {
  return [...NAMES, ...SIGNS].find(([, names]) => names.test(word))?.[0];
}

/** The severity that the first of the texts with a label carries. */
export function severityIn(texts: string[]): Severity | undefined {
  for (const label of LABELS) {
    for (const text of texts) {
      const word = label.exec(text)?.groups?.word;
      if (word) return severityNamed(word) ?? 'error';
    }
  }
  return undefined;
}

/** The severity of what is listed below a title such as `Warnings:` or `2 errors`. */
export function severityOfSection(title: string): Severity | undefined {
  const word = /^\W*(?:\d+ )?([a-z]+?)s?(?: \(\d+\))?\W*$/i.exec(title)?.[1];
  return word && word.length > 1 ? severityNamed(word) : undefined;
}

const CODES = [
  // error[E12]: text      warning(no-tabs): text
  new RegExp(String.raw`^\W*${WORD} ?[(\[](?<code>[\w./@-]+)[)\]]`, 'i'),
  // E501 text      error TS12: text      [D100] text
  new RegExp(String.raw`^\W*(?:(?:[Ee]rror|[Ww]arning|ERROR|WARNING)\W+)?(?<code>${CODE})[\]):]*\s`),
  // text [no-tabs]      text (style/no-tabs)      text  no-tabs
  /(?: [([]| {2})(?<code>@?[a-z]+(?:[-/_][a-z\d]+)+|[A-Z]{1,8}\d{2,5})[)\]]?(?: \[\d\])?$/,
];

export function codeIn(text: string): string | undefined {
  for (const pattern of CODES) {
    const code = pattern.exec(text)?.groups?.code;
    if (code) return code;
  }
  return undefined;
}

// The label that opens a message says nothing that the problem does not.
const OPENING_LABEL = new RegExp(
  String.raw`^(?:[✖✘×✗❌⚠ℹ]\uFE0F?\s+|\[${WORD}\]:? *|${WORD}(?: ?[(\[][\w./@-]+[)\]])?(?: *[:|│] *| {2,}| - |$))+`,
  'iu',
);

export const withoutLabel = (text: string): string => text.replace(OPENING_LABEL, '');

const LABEL_WORD = new RegExp(String.raw`\b${WORD}\b`, 'gi');

/** Whether a text has no more than a tool's name, a severity and a number, as in `*** Error 12` or `lint: WARN`. */
export const isOnlyLabel = (text: string): boolean =>
  /^[^\p{L}]*(?:[a-z][\w.-]*|[A-Z])?[^\p{L}]*$/u.test(text.replace(LABEL_WORD, '').replace(/[A-Z]+-?\d+/, ''));
