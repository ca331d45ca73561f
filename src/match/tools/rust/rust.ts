import { fromLayout } from '../../layouts/from-layouts.js';
import type { Finding, Log, Match } from '../../matcher.js';
import { firstOf, type Groups, groupsIn, onLine, placeOf, remarkOf, severityOf } from '../../reading/fields.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';
import { panicReader } from './rust-panic.js';
import { ARROW, readSnippets } from './rust-snippet.js';

// error[E0308]: mismatched types
const HEADER = /^(?<severity>error|warning)(?:\[(?<code>[\w:-]+)\])?: (?<message>.+)/;
// Other tools draw the same arrow, at other kinds of file.
const OWN_FILE = /\.rs(?:\.in)?$|\.md$|(?:Cargo|clippy|config)\.toml$/;
const CARGO_FAULT =
  /^(?:failed to (?:(?:parse|load) (?:manifest|lock file|source for)|select a version for|get `|run custom build)|no matching package |could not find `Cargo\.toml`|cyclic package dependency|(?:the|cannot update the) lock file |package `[^`]+` cannot be built|rustc [\d.]+ is not supported|linker `[^`]+` not found|linking with `|couldn't read \S+\.rs)/;
const MANIFEST = /(?:parse manifest at|parse lock file at:) `?(?<file>[^`\n]+)/;
const MANIFEST_POSITION = / at line (?<line>\d+),? column (?<column>\d+)/;
// warning: /app/Cargo.toml: unused manifest key: package.autor
const UNUSED_KEY = /^(?:(?<file>.+Cargo\.toml): )?(?<message>unused manifest key: .+)/;
// What a linker says of a use: `>>> referenced by main.rs:4 (src/main.rs:4)` or `src/main.rs:4: undefined reference`
const REFERENCE = /^ +(?:>>> referenced by \S+ \()?(?<file>[^\s(]+\.rs):(?<line>\d+)[:)]/;

const isDetail = (line: string): boolean =>
  /^(?:$| {2}|Caused by:$|candidate versions found |location searched: |required by |note: To improve back)/.test(line);
const isProgress = (line: string): boolean => /^ {2,}(?:Compiling|Checking|Finished|Running|Download\w+) /.test(line);

/** An error of cargo or the linker, which has causes and no snippet. */
function readFault(header: Finding, log: Log): Match | undefined {
  const details = linesWhile(log, 1, (line) => isDetail(line) && !isProgress(line));
  // The panic of a build script says where it went wrong, and is read by itself.
  if (details.some((line) => line.includes(' panicked at '))) return undefined;
  const told = details.filter(
    (line) => line.trim() !== '' && !/^[ \d]+\||^ {2}= note: +(?:LC_ALL=|env |"|some arguments are)/.test(line),
  );
  const message = paragraph([header.message, ...told]);
  const file = MANIFEST.exec(message)?.groups?.file;
  const place = file ? placeOf({ file, ...MANIFEST_POSITION.exec(message)?.groups }) : {};
  const trace = groupsIn(details, REFERENCE).map((use) => remarkOf(use, 'referenced here'));
  return { lines: 1 + details.length, findings: [{ ...header, ...place, message, trace: trace.slice(0, 20) }] };
}

function readDiagnostic(groups: Groups, log: Log): Match | undefined {
  const { code, message = '' } = groups;
  const header = { severity: severityOf(groups.severity), code, message };
  const more = linesWhile(log, 1, (next) => next.startsWith('       ') && !ARROW.test(next));
  const arrow = ARROW.exec(log.line(1 + more.length) ?? '')?.groups;
  const isRustc = /^E\d{4}$/.test(code ?? '');
  if (arrow && (isRustc || OWN_FILE.test(arrow.file ?? ''))) {
    const { lines, label, lint, ...rest } = readSnippets(log, 1 + more.length);
    const text = paragraph([message, ...more.map((next) => next.trim()), label ?? '']);
    return { lines: 1 + more.length + lines, findings: [{ ...header, ...rest, code: code ?? lint, message: text }] };
  }
  if (isRustc || CARGO_FAULT.test(message)) return readFault(header, log);
  const unused = UNUSED_KEY.exec(message)?.groups;
  return unused && { lines: 1, findings: [{ ...header, file: unused.file, message: unused.message ?? '' }] };
}

export const rust = fromLayout({
  name: 'rust',
  reads: 'rustc, Cargo and Clippy; test failures and panics',
  aliases: ['rustc', 'cargo', 'clippy', 'rustdoc', 'cargo-test', 'nextest'],
  prefilter: {
    lineStart:
      /(?:error|warning)[:[]|[ \t]{0,8}(?:thread '|test result: |running \d+ test|---- \S)|test \S+ (?:- should panic )?\.\.\. thread '/,
    afterColon: /(?<=\.rs:)\d+:\d+: [ew]/,
  },
  sample: 'src/a.rs:3:7: error[E0308]: mismatched types',
  line: /{file.rs}:{line}:{column}: (?<severity>error|warning)(?:\[{code}\])?: {message}/,
  otherwise: () => firstOf(onLine(HEADER, readDiagnostic), panicReader()),
});
