import type { Severity } from '../../problem/problem.js';

const WORDS: Record<Severity, string> = {
  error: 'errors?|err|fatal|fail(?:ed|ure)?|severe|critical|panic|blocker',
  warning: 'warn(?:ing)?|deprecat(?:ed|ion)|caution|questionable|obsolescent',
  notice: 'info(?:rmation(?:al)?)?|notice|note|hint|remark|style|suggestion|advice|convention|refactor',
};
const WORD = `(?:${Object.values(WORDS).join('|')})`;
const CODE = String.raw`[A-Z]{1,8}[-_]?\d{1,5}(?:-[A-Z])?`;

// The places where a word is a label, and not part of a sentence such as "unchecked error"
const LABELS = [
  // warning: text      [WARN] text      Warning W123 text      ⚠ text
  new RegExp(String.raw`^\W*?(?:${CODE}\W+)?(?<word>${WORD}\b|[✖✘×✗❌⚠ℹ])`, 'iu'),
  // lint warning: text      Warning-UNUSED: text      tool: warning 12: text
  new RegExp(
    String.raw`^(?:\S+\s+){0,3}?\S*?(?<word>${WORD})(?: ?[(\[#-]?[\w./-]*\d[\w-]*[)\]]?|[(\[][\w./ -]+[)\]])? ?:`,
    'i',
  ),
  // text [warning]      text (error)      text | WARNING | text
  new RegExp(String.raw`(?:[(\[|\t]| {2}|severity\W+) *(?<word>${WORD}) *(?:[)\]|\t/,]| {2}|$)`, 'i'),
  // W: text      [W] text      W0612 text
  /^\W*(?<word>[EFWI])(?:[:\])]|\d{3,4}\b)/,
];
const SIGNS: Record<string, Severity> = { W: 'warning', '⚠': 'warning', I: 'notice', ℹ: 'notice' };

/** The severity that a word names, if any. */
export function severityNamed(word: string): Severity | undefined {
  const named = (Object.keys(WORDS) as Severity[]).find((name) => new RegExp(`^(?:${WORDS[name]})$`, 'i').test(word));
  return named ?? SIGNS[word];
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
  String.raw`^(?:[✖✘×✗❌⚠ℹ]\uFE0F?\s+|\[${WORD}\]:? *|${WORD}(?: ?[(\[][\w./@-]+[)\]])?(?: *[:|] *| {2,}| - |$))+`,
  'iu',
);

export const withoutLabel = (text: string): string => text.replace(OPENING_LABEL, '');

export const speaksOfTrouble = (text: string): boolean =>
  /error|exception|fail|fatal|panic|warn|assert|expected|invalid|cannot|can't|unable|not (?:ok|found)|undefined|unknown|missing|[✖✘×✗❌⚠]/i.test(
    text,
  );
