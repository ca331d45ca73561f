import { skipMatch } from '../text/regexp.js';

/**
 * How much a prefix looks like a runner's label, which decides how much evidence it takes to be one:
 * - `step`: that of `docker build`, and `scoped`, an npm package's, which nothing else resembles;
 * - `fenced`: set off by signs that tools seldom use for themselves;
 * - `named`: words and a colon or a dash, as tools also write before their own messages;
 * - `word`: any first word.
 */
export type Shape = 'step' | 'scoped' | 'fenced' | 'named' | 'word';

const ANT_WIDTH = '    [javac]'.length;
const LETTER = String.raw`\w\u00c0-\u1fff\u3040-\ud7ff`;
const WORD = `[${LETTER}@.][${LETTER}@/.:#+-]{0,100}`;
const WORDS = `${WORD}(?:(?<!:) ${WORD}){0,2}?`;
const FENCED = [
  // [web]       [javac]   [@shop/web]:   [1]   (api)   <db>
  String.raw` {0,16}\[ {0,30}[\w@.](?:[^\][%]|\[\w{1,9}\]){0,100}\]:?|[(<{«][\w@.][^)>}»]{0,60}[)>}»]:?`,
  // web-1  |   web:build |   api>   worker 3 ::
  String.raw`(?: {0,16}(?=[a-z]\S))?(?![\d ]+[|│])${WORDS}(?<!:)(?: {0,40}[|│┃]| ?(?:>{1,3}|[»›→])| (?:::|=>))`,
  // ctest's number of a test
  String.raw`\d{1,5}:`,
];

/** A label is followed by one space, unless it ends in a tab or is MSBuild's `12>`. */
const SHAPES: [Shape, RegExp][] = [
  ['step', /#\d{1,4}(?= \d{1,5}\.\d{1,3}(?: |$))/y],
  // @shop/web:build:
  ['scoped', /@[\w.-]{1,60}\/[\w.-]{1,100}(?:[: ][\w:-]{1,60})?:(?= |$)/y],
  ['fenced', new RegExp(String.raw` {0,6}\d{1,4}(?::\d{1,4})?>|(?:${FENCED.join('|')})(?= |$)`, 'y')],
  // web:build:   packages/web test:   job<tab>
  ['named', new RegExp(String.raw`${WORDS}(?::(?= |$)|(?<!:)(?: --?(?= |$)|\t))`, 'y')],
  ['word', /(?=\S{0,60}[A-Za-z])[^\s+#>*<-]\S{2,60}(?= |$)/y],
];

const LEVEL =
  'errors?|err!?|warn(?:ings?)?|fatal|info|debug|trace|notes?|notice|hint|help|remark|success|severe|critical|fail(?:ed|ure)?|pass(?:ed)?|ok|panic|deprecated';
/** What tools say for themselves, and matchers need to see. */
const OWN = [
  // warning:   [ERROR]   PHP Fatal error:   npm ERR!   TypeError:   error[E0308]:
  new RegExp(String.raw`(?:^|[\s[(<])(?:${LEVEL})(?:\[.*)?[\s\]:)>|-]*$|^\W*(?:error|warning)\s`, 'i'),
  /(?:Error|Exception|Warning)\b|^[A-Za-z]\W*$/,
  // main.c:   a.c:3:1:   [a.c:3]:
  /\.[A-Za-z][\w+]{0,9}(?::\d+)*\]?(?::| -)(?:$| )/,
  // [ RUN      ]   [gw0]   <command-line>:
  /^\[(?: +[A-Z]+ +|gw\d+)\]$|^<.*>:$/,
  // Programs that sign each message, and the numbers of valgrind's processes
  /^(?:(?:\S*-)?ld|mold|[gb]?make(?:\[\d+\])?|ninja|go|(?:ba|da|z)?sh|npm|\[tsl\]|==\d+==):?$/,
];

export interface Prefix {
  text: string;
  shape: Shape;
}

/** What could be a label at the start of a line, going by its looks alone. */
export function prefixOf(line: string): Prefix | undefined {
  for (const [shape, pattern] of SHAPES) {
    const text = line.slice(0, skipMatch(pattern, line, 0));
    if (!text) continue;
    // An indented list may have brackets too. Ant aligns its own at one column.
    const isListed = text.length !== ANT_WIDTH && /^ +\[/.test(text);
    return { text, shape: isListed ? 'named' : shape };
  }
  return undefined;
}

export const isToolsOwn = (prefix: string): boolean => OWN.some((pattern) => pattern.test(prefix));

/** Whether a space after the label belongs to it. */
export const takesSpace = (label: string): boolean => !/\t$|^[ \d:]+>$/.test(label);
