import type { Log, Match, Matcher } from '../../matcher.js';
import { isCFamily, PATH } from '../../reading/c/c-family.js';
import { readEdgRecord } from '../../reading/c/edg.js';
import { findingWithRule, recordReader } from '../../reading/c/gcc-record.js';
import type { Groups } from '../../reading/fields.js';

// The capitals are the assembler's.
const SEVERITY =
  '(?<severity>[Ww]arning|[Ee]rror|note|[Ff]atal error|remark|sorry, unimplemented|internal compiler error)';

// src/list.c:12:9: warning: unused variable ‘n’ [-Wunused-variable]
// src/list.c:12:9:{12:5-12:8}: error: ...        clang -fdiagnostics-print-source-range-info
// cc1: error: unrecognized command-line option ‘-Wfast’
const HEAD = new RegExp(
  `^(?<file>${PATH})(?::(?<line>\\d+)(?::(?<column>\\d+))?)?(?::\\{[\\d:{}-]+)?: ${SEVERITY}: +(?<message>.*)`,
);
// kernel.cu(12): warning #177-D: variable "n" was declared but never referenced
const NVCC =
  /^(?<file>(?:[A-Za-z]:)?[^:]+)\((?<line>\d+)\): (?<severity>(?:catastrophic )?error|warning|remark)(?: (?<code>#\d+(?:-D)?))?: (?<message>.*)/;
// nvcc fatal   : Unsupported gpu architecture 'compute_20'
const NVCC_DRIVER = /^(?:nvcc|ptxas|nvlink) (?<severity>fatal|error|warning) *: (?<message>.*)/;
// warning: unknown warning option '-Wfast' [-Wunknown-warning-option]
const CLANG_OPTION = /^(?<severity>error|warning): (?<message>unknown (?:warning option|argument:?) '.*)/;

// x86_64-linux-gnu-g++-12, /usr/bin/cc, armclang.exe
const DRIVER =
  /(?:^|[\\/-])(?:g?cc|[gc]\+\+|cpp|cc1(?:plus|obj)?|(?:arm)?clang(?:\+\+|-cl)?|em(?:cc|\+\+)|icp?x|gfortran|f951|lto1|as)(?:-[\d.]+)?(?:\.exe)?$/;
const ONLY_A_TOTAL = /^(?:linker|assembler|clang frontend) command failed|^\S+ returned \d+ exit status/;

const headOf = (line: string): Groups | undefined => HEAD.exec(line)?.groups;

function isCompiled({ file = '', message = '' }: Groups): boolean {
  // cmocka puts a label before the same form.
  return !file.startsWith('[ ') && (isCFamily(file) || message.includes(' [-W'));
}

function withoutPlace({ severity, message = '' }: Groups): Match {
  const isProblem = severity !== 'note' && !ONLY_A_TOTAL.test(message);
  return { lines: 1, findings: isProblem ? [findingWithRule({ severity, message })] : [] };
}

function readOtherShapes(line: string, log: Log): Match | undefined {
  const cuda = NVCC.exec(line)?.groups;
  if (cuda && isCFamily(cuda.file ?? '')) return readEdgRecord(findingWithRule(cuda), log);
  const option = (NVCC_DRIVER.exec(line) ?? CLANG_OPTION.exec(line))?.groups;
  return option && withoutPlace(option);
}

export const gcc: Matcher = {
  name: 'gcc',
  reads: 'gcc, clang, clang-tidy and nvcc, with notes, include chains, macro expansions and template backtraces',
  aliases: ['g++', 'cc', 'c++', 'clang', 'clang++', 'clang-tidy', 'clang-format', 'as', 'gas', 'nvcc', 'emcc'],
  prefilter: {
    afterColon: / (?:[Ww]arning|(?:[Ff]atal |catastrophic |internal compiler )?[Ee]rror|note|remark|sorry)[:, ]/,
    lineStart: /(?:nvcc|ptxas|nvlink) [few]|(?:error|warning): unknown [aw]/,
  },
  reader() {
    const readRecord = recordReader(headOf);
    return (line, log) => {
      const head = headOf(line);
      if (!head) return readOtherShapes(line, log);
      if (head.line === undefined && !isCFamily(head.file ?? '') && DRIVER.test(head.file ?? '')) {
        return withoutPlace(head);
      }
      return isCompiled(head) ? readRecord(head, log) : readOtherShapes(line, log);
    };
  },
};
