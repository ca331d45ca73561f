import type { Log, Place, Remark } from '../../matcher.js';
import type { Change } from '../../proposal.js';
import { placeOf } from '../../reading/fields.js';
import { linesWhile } from '../../reading/message-text.js';
import { suggestionIn } from './rust-suggestion.js';

//  --> src/main.rs:4:9, or ::: for a further file of the same snippet
export const ARROW = /^ *(?<arrow>-->|:::) (?<file>.+?):(?<line>\d+)(?::(?<column>\d+))?$/;
// 4 |     let n: i32 = "a";
const QUOTE = /^ *(?<line>\d+) \|(?<text>.*)/;
//   |            ---   ^^^ expected `i32`, found `&str`
const MARKS = /^ +\|(?<before>[ |_/-]*)(?<carets>\^+)[\^_-]*(?: (?<label>[^ |^-].*))?/;
const REMARK = /^(?: += )?(?<message>(?:note|help): .*)/;
// Set in to the text of the `= help: ` above it, with none of a snippet's bars or arrows
const MORE_OF_A_REMARK = /^ {10,}[^\s|:=-]/;
const BODY = /^(?: *(?:\d+ [|+~-]|\d+$)| +(?:\||= |--> |::: )|\.\.\.|(?:note|help)(?::|$)| {6,}[^A-Z ])/;
const LINT =
  /^note: (?:`#\[(?:warn|deny|forbid)\(|(?:requested on the command line with )?`-[DWF] )(?<name>[\w:-]+)|rust-clippy\/\S+#(?<clippy>\w+)/;

interface Snippets extends Place {
  lines: number;
  /** What is written beside the carets. */
  label?: string;
  lint?: string;
  trace: Remark[];
  notes: Remark[];
  proposal?: Change[];
}

/** The source, the end and the label of the span that starts at `place`. */
function readSpan(body: string[], { line, column }: Place): Pick<Snippets, keyof Place | 'label'> {
  let quoted: number | undefined;
  let source: string | undefined;
  for (const text of body) {
    if (REMARK.test(text)) break;
    const quote = QUOTE.exec(text)?.groups;
    if (quote) quoted = Number(quote.line);
    // A span of several lines is drawn with `/` and `|` in front of the source.
    if (quote && quoted === line) source ??= quote.text?.replace(/^(?: [/|](?= ))+/, '');
    const { before = '', carets, label } = MARKS.exec(text)?.groups ?? {};
    if (!carets || source === undefined) continue;
    if (quoted !== line) return { source, label, endLine: quoted };
    if (before.endsWith('_')) continue;
    // Carets count cells on the screen, which are columns only in plain text.
    const countable = column !== undefined && /^[ -~]*$/.test(source) && !source.includes('...');
    return { source, label, endColumn: countable ? column + carets.length - 1 : undefined };
  }
  return { source };
}

function lintOf(notes: Remark[]): string | undefined {
  for (const { message } of notes) {
    const { name, clippy } = LINT.exec(message)?.groups ?? {};
    if (name || clippy) return name?.replaceAll('-', '_') ?? `clippy::${clippy}`;
  }
  return undefined;
}

/** Reads what rustc draws under a message, from the arrow `from` lines below the current one. */
export function readSnippets(log: Log, from: number): Snippets {
  const place = placeOf(ARROW.exec(log.line(from) ?? '')?.groups);
  const body = linesWhile(log, from + 1, (line) => BODY.test(line));
  const trace: Remark[] = [];
  const notes: Remark[] = [];
  for (const line of body) {
    const message = REMARK.exec(line)?.groups?.message;
    const arrow = ARROW.exec(line)?.groups;
    const note = notes.at(-1);
    if (message) notes.push({ message });
    else if (note && MORE_OF_A_REMARK.test(line)) note.message += `\n${line.trim()}`;
    else if (arrow && !note) trace.push({ ...placeOf(arrow), message: 'used here' });
    else if (arrow && note && !note.file) Object.assign(note, placeOf(arrow));
  }
  // An error met while generic code is compiled names its caller in a note.
  const isCaller = ({ message }: Remark): boolean => /^note: (?:inside `|the above error was enc)/.test(message);
  return {
    ...place,
    ...readSpan(body, place),
    lines: 1 + body.length,
    lint: lintOf(notes),
    proposal: suggestionIn(body),
    trace: [...trace, ...notes.filter(isCaller)],
    notes: notes.filter((note) => !isCaller(note)),
  };
}
