import type { Matcher, Reader } from '../../matcher.js';
import { readEdgRecord } from '../../reading/c/edg.js';
import { findingOf } from '../../reading/fields.js';

const TEXT =
  '(?<severity>(?:Fatal |Internal )?[Ee]rror|[Ww]arning|[Rr]emark)\\[(?<code>[A-Za-z]{0,2}\\d+)\\]:(?<message>.*)';

//     total = n + 1;
//             ^
// "C:\src\list.c",12  Error[Pe020]: identifier "n" is undefined
const COMMAND_LINE = new RegExp(`^"(?<file>[^"]+)",(?<line>\\d+) +${TEXT}`);
// C:\src\list.c(12) : Error[Pe020]: identifier "n" is undefined          iarbuild
const IARBUILD = new RegExp(`^(?<file>(?:[A-Za-z]:)?[^:]+)\\((?<line>\\d+)\\) ?: ${TEXT}`);
// Error[Li005]: no definition for "add" [referenced from main.o]
const UNPLACED = new RegExp(`^${TEXT}`);
// The IDE's build log has the file and the line last, after tabs or, for an absolute path, spaces.
const TRAILING_PLACE = /(?:\t| (?=[A-Za-z]:\\))(?<file>(?:[A-Za-z]:)?[^\t:]+\.\w+)[\t ](?<line>\d+)$/;
// Rust's `error[E0308]` has the same outline.
const OWN_CODE = /^(?:[A-Z][a-z]\d{3,4}|[ew]\d+)$/;
const CARET = /^[ -]*\^$/;

const read: Reader = (line, log) => {
  const placed = (COMMAND_LINE.exec(line) ?? IARBUILD.exec(line))?.groups;
  const groups = placed ?? UNPLACED.exec(line)?.groups;
  if (!groups || !(placed || OWN_CODE.test(groups.code ?? ''))) return undefined;
  const message = groups.message?.trim() ?? '';
  const trailing = placed ? null : TRAILING_PLACE.exec(message);
  const source = CARET.test(log.line(-1) ?? '') ? log.line(-2) : undefined;
  const finding = findingOf({ ...groups, ...trailing?.groups }, { message: message.slice(0, trailing?.index), source });
  return readEdgRecord(finding, log, { quotes: false });
};

export const iar: Matcher = {
  name: 'iar',
  reads: "IAR's compiler, assembler and linker",
  aliases: ['iccarm', 'iasmarm', 'ilinkarm', 'ilink', 'xlink', 'iarbuild', 'ewarm'],
  prefilter: { afterColon: /(?<=(?:rror|arning|emark)\[[A-Za-z]{0,2}\d{1,5}\]:)/ },
  reader: () => read,
};
