import type { Log, Match, Matcher, Remark } from '../../matcher.js';
import { findingOf, placeOf } from '../../reading/fields.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';

// ./main.go:11:2: undefined: missing
const DIAGNOSTIC =
  /^(?:vet(?:\.exe)?: |go: )?(?<file>(?:[A-Za-z]:)?[^\s:][^:]*(?:\.go|go\.mod|go\.work)):(?<line>\d+)(?::(?<column>\d+))?: (?:(?<severity>error|fatal error|warning): )?(?<message>\S.*)/;
const RELATED = /^\t(?<file>\S.*?\.go):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.+)/;
// # example.com/shop/cart [example.com/shop/cart.test]
const PACKAGE = /^# \[?(?<path>[^\s\]]+)(?:\]| \[\S+\])?$/;
// What the compiler says of its optimisations, and when it gives up.
const CHATTER =
  /^(?:can(?:not)? inline |inlining call |leaking param|moved to heap: |devirtualizing |Found Is|too many errors$|note: )|(?:escapes to heap:?|does not escape)$/;
const RULE = / \((?<code>(?:SA|ST|QF|S|U)\d{4}|[a-z][a-z\d_]+)\)$/;
// A message may end in a word in brackets by chance, so the word is a rule only if it is known or the source follows.
const KNOWN_RULE =
  /^(?:[A-Z]|go(?:vet|sec|simple|critic|fmt|fumpt|imports|cyclo|const|dot|dox)$|(?:err|static|style|type)check$|(?:compile|unused|ineffassign|revive|misspell|unparam|unconvert|gci|lll|dupl|funlen)$|\w+lint$)/;
const FAULT =
  /^go: (?<message>(?:go\.mod (?:file not found|requires go)|cannot find main module|updates to go\.mod needed|inconsistent vendoring|\S+@\S+(?: requires$|: (?:missing go\.sum|invalid version|reading |module lookup))).*)/;
const PACKAGE_FAULT = /^package \S+$/;

function readDiagnostic(line: string, log: Log, lastPackage: string | undefined): Match | undefined {
  const groups = DIAGNOSTIC.exec(line)?.groups;
  if (!groups) return undefined;
  const { file = '', column, message = '' } = groups;
  if (CHATTER.test(message)) return { lines: 1, findings: [] };

  const isQuoted = /^\s*\^$/.test(log.line(2) ?? '') && !DIAGNOSTIC.test(log.line(1) ?? '');
  const rule = RULE.exec(message);
  const code = isQuoted || KNOWN_RULE.test(rule?.groups?.code ?? '') ? rule?.groups?.code : undefined;
  // Without a column this is also how Go's own `log` package starts a line.
  const isCertain =
    column || code || !file.endsWith('.go') || file.startsWith('./') || PACKAGE.test(log.line(-1) ?? '');
  if (!isCertain) return undefined;

  const details = isQuoted ? [] : linesWhile(log, 1, (next) => next.startsWith('\t'));
  const text = [code ? message.slice(0, rule?.index) : message];
  const notes: Remark[] = [];
  for (const detail of code ? details.filter((next) => RELATED.test(next)) : details) {
    const related = RELATED.exec(detail)?.groups;
    if (related) notes.push({ ...placeOf(related), message: related.message?.trim() ?? '' });
    else text.push(detail.slice(1));
  }
  const finding = findingOf(groups, {
    // After a `cd` that nothing announced, the package still tells which of several files is meant.
    spellings: lastPackage ? [`${lastPackage.split('/').at(-1)}/${file.split(/[\\/]/).at(-1)}`] : undefined,
    source: isQuoted ? log.line(1) : undefined,
    code,
    message: paragraph(text),
    notes,
  });
  return { lines: isQuoted ? 3 : 1 + details.length, findings: [finding] };
}

/** A fault in the graph of modules or packages, which has no place. */
function readFault(line: string, log: Log): Match | undefined {
  const message = FAULT.exec(line)?.groups?.message;
  if (!message && !PACKAGE_FAULT.test(line)) return undefined;
  const details = linesWhile(log, 1, (next) => next.startsWith('\t'));
  if (!message && !/^\timports \S+: (?!\S+\.go:)|^\timports .* import cycle/.test(details.at(-1) ?? ''))
    return undefined;
  return { lines: 1 + details.length, findings: [findingOf({ message: paragraph([message ?? line, ...details]) })] };
}

export const go: Matcher = {
  name: 'go',
  reads: '`go build`, `go vet` and linters of that form',
  aliases: ['golang', 'go-build', 'go-vet', 'vet', 'staticcheck', 'golangci-lint', 'golint', 'revive'],
  prefilter: {
    lineStart: /go: (?!downloading)|package [\w./-]+(?![^\n])/,
    afterColon: /(?<=\.go:|go\.mod:|go\.work:)\d+:/,
  },
  reader() {
    let lastPackage: string | undefined;
    return (line, log) => {
      const above = log.line(-1) ?? '';
      if (!above.startsWith('\t') && !DIAGNOSTIC.test(above)) lastPackage = PACKAGE.exec(above)?.groups?.path;
      return readDiagnostic(line, log, lastPackage) ?? readFault(line, log);
    };
  },
};
