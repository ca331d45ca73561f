// The ways in which tools spell a line and a column. Each has the groups that `placeOf` reads.

// 12   12:3   12.3-9   12:3-14:1   12-14
export const NUMBERS = String.raw`(?<line>\d+)(?:[:.,](?<column>\d+)(?:(?:-| - |\.\.|:(?=\d+:\d))(?:(?<endLine>\d+)[:.,])?(?<endColumn>\d+))?|-(?<lastLine>\d+))?`;
// line 12   lines 12-14   Line: 12, Col: 3   line 12 (col. 3)   line 12, characters 3-9   line 12:3
export const WORDED = String.raw`(?:lines?|ln|row)(?: number| no\.?)?[ :=#]{1,6}(?<line>\d+)(?:(?:-| to )(?<lastLine>\d+))?(?:(?::|[ ,;:|(]{1,3}(?:at |and )?(?:col(?:umn)?s?|char(?:acter)?s?|pos(?:ition)?|offset)[ .:=]{1,3})(?<column>\d+)(?:-\d+)?)?`;
const CLOSING_QUOTE = `["'\`’”>]?`;

const afterPath = (source: string): RegExp => new RegExp(`${CLOSING_QUOTE}(?:${source})`, 'iy');

/** Spellings so telling that the name before them needs no extension. */
export const TIGHT = [
  // a.c:12:3
  afterPath(String.raw`:${NUMBERS}(?![\d%]|\.\d)`),
  // "a.c", line 12      a.c (line 12, column 3)      a.c: at line 12
  afterPath(String.raw`\]?[ ,:;(\[-]{1,3}(?:(?:at|on|near|around|in|@) )?${WORDED}`),
];

export const LOOSE = [
  // a.c(12)   a.c (12, 3)   a.c:[12,3]   a.c [12:3]   a.c(12,3,14,1)   a.c:(12,3)-(14,1)
  afterPath(
    String.raw`:? ?[(\[{](?<line>\d+)(?:(?:[,:/.] ?|, col )(?<column>\d+)(?:(?:[,-]|\)-\()(?:(?<endLine>\d+)[,:.])?(?<endColumn>\d+))?|-(?<lastLine>\d+))?[)\]}]`,
  ),
  // a.c#L12   a.c@12:3   a.c:L12
  afterPath(String.raw`(?:#L?| ?@ ?|[: ]L)${NUMBERS}(?![\w.])`),
  // a.c 12:3   a.c: 12:3   "a.c" 12/3   a.c at 12:3
  afterPath(String.raw`(?:[:,]?| at| -) +(?<line>[1-9]\d*)[:/](?<column>\d+)(?![\w/]|[:.]\d)`),
  // a.c: 12: text   a.c, 12: text   a.c 12: text   a.c, 12
  afterPath(String.raw` ?[:,]? (?<line>\d+) ?(?=:\D|\)|(?<=, \d+)$)`),
  // a.c; 12.3 text
  afterPath(String.raw`; (?<line>\d+)\.(?<column>\d*)(?= )`),
  // a.c|12 col 3| text   a.c,12,3,text   a.c<TAB>12<TAB>text   a.c  12  text
  afterPath(
    String.raw`(?: *[|│,;\t] *| {2,})"?(?<line>\d+)"?(?:(?: col | *[|│,;\t] *| {2,})(?<column>\d+))?(?=(?: *[|│,;\t] *| {2,}| (?:error|warning)\|)["\[]?[a-z]{1,}[\w -]{2})`,
  ),
];

// spec/a_spec.rb:5      src/a.c:5:9      src\a.c(5)
/** A path with its position, for text in which the repository cannot be asked where a path starts. */
export const PLACE =
  /(?<![^\s'"`([<=])(?<file>(?:file:\/\/|[A-Za-z]:)?[^\s'"`()[\]<>=:]+\.[A-Za-z]\w*)(?::|\((?=\d+[,)]))(?<line>\d+)(?:[:,](?<column>\d+))?/;

// line 12 of a.c      at line 12, column 3 in file "a.c"
export const BEFORE_PATH = new RegExp(
  String.raw`\b${WORDED}\)?,? (?:of|in|from) (?:the )?(?:(?:source |input )?file:? |script )?["'\`‘“]?`,
  'i',
);
// a.js: Unexpected token (12:3)      text (at 12:3)
export const IN_PASSING = /\((?:at )?(?<line>[1-9]\d*):(?<column>\d+)\)(?:(?<=\(at [\d:]+\))|$)/;
export const ALONE = new RegExp(String.raw`\b${WORDED}`, 'i');
