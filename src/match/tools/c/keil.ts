import type { Matcher } from '../../matcher.js';
import { isCFamily } from '../../reading/c/c-family.js';
import { hasEdgTrace, readEdgRecord } from '../../reading/c/edg.js';
import { findingWithRule, recordReader } from '../../reading/c/gcc-record.js';
import type { Groups } from '../../reading/fields.js';

const SEVERITY = '(?<severity>(?:[Ff]atal |[Ii]nternal |Serious |catastrophic )?[Ee]rror|[Ww]arning|[Rr]emark|note)';
const TEXT = `${SEVERITY}(?::? +(?<code>#\\d+(?:-D)?|[ACLQ]\\d{3,4}[A-Z]?(?:-D)?))?:(?: +(?<message>.*))?$`;

// "src/list.c", line 12: Error:  #20: identifier "n" is undefined                armcc, armasm, a scatter file
const QUOTED = new RegExp(`^"(?<file>[^"]+)", line (?<line>\\d+)(?: \\(column (?<column>\\d+)\\))?: ${TEXT}`);
// ..\src\list.c(12): warning:  #177-D: variable "n" was declared but ...         any of them under µVision
const IDE = new RegExp(`^(?<file>(?:[A-Za-z]:)?[^:]+)\\((?<line>\\d+)\\): ${TEXT}`);
// .\Objects\app.axf: Error: L6218E: Undefined symbol add (referred from main.o).
const UNPLACED = new RegExp(`^(?:(?:[A-Za-z]:)?[^:]+: )?${TEXT}`);
// *** ERROR C202 IN LINE 12 OF src\list.c: 'n': undefined identifier             C51, C166, C251
const C51 = /^\*\*\* (?<severity>ERROR|WARNING) (?<code>[AC]\d+) IN LINE (?<line>\d+) OF (?<file>.+?): (?<message>.*)/;
// *** ERROR L107: ADDRESS SPACE OVERFLOW
const BL51 = /^\*\*\* (?:FATAL )?(?<severity>ERROR|WARNING) (?<code>L\d+): (?<message>.*)/;

const ideHeadOf = (line: string): Groups | undefined => IDE.exec(line)?.groups;

function unplacedOf(line: string): Groups | undefined {
  const head = UNPLACED.exec(line)?.groups;
  return /^[ACLQ]\d{4}[A-Z]/.test(head?.code ?? '') ? head : undefined;
}

export const keil: Matcher = {
  name: 'keil',
  reads: "Keil's compilers, assembler and linker",
  aliases: ['armcc', 'armclang', 'armasm', 'armlink', 'uvision', 'uv4', 'mdk', 'c51'],
  prefilter: {
    afterColon: /(?<=\d\):) [a-z]|(?<=line \d{1,7}(?: \(column \d{1,4}\))?:) [A-Za-z]| [ACLQ]\d{4}[A-Z]/,
    lineStart: /\*\*\* (?:FATAL )?(?:ERROR|WARNING) [ACL]\d/,
  },
  reader() {
    const readClang = recordReader(ideHeadOf);
    return (line, log) => {
      const ide = ideHeadOf(line);
      // nvcc has the same form.
      if (ide && (/\.cuh?$/.test(ide.file ?? '') || (!ide.code && hasEdgTrace(log)))) return undefined;
      if (ide && !ide.code) return isCFamily(ide.file ?? '') ? readClang(ide, log) : undefined;
      const edg = ide ?? QUOTED.exec(line)?.groups;
      if (edg && (edg.code || isCFamily(edg.file ?? ''))) return readEdgRecord(findingWithRule(edg), log);
      const plain = (C51.exec(line) ?? BL51.exec(line))?.groups ?? unplacedOf(line);
      return plain && { lines: 1, findings: [findingWithRule(plain)] };
    };
  },
};
