import type { Finding, Log, Match, Matcher } from '../../matcher.js';
import { isCFamily } from '../../reading/c/c-family.js';
import { readExcerpt } from '../../reading/c/gcc-excerpt.js';
import { recordReader } from '../../reading/c/gcc-record.js';
import { type Groups, placeOf, severityOf } from '../../reading/fields.js';
import { linesWhile, MAX_MESSAGE_LINES } from '../../reading/message-text.js';
import { isDetail, readNotes, splitProject } from './msvc-notes.js';

// MSBuild's form for every tool: an origin, a severity, a code.
//   src\list.c(12,9): error C2065: 'n': undeclared identifier [C:\src\app.vcxproj]
//   main.obj : error LNK2019: unresolved external symbol add referenced in function main
//   cl : Command line warning D9002 : ignoring unknown option '-g'
const HEAD =
  /^(?:(?<origin>(?:[A-Za-z]:)?[^:]+): )?(?:[Cc]ommand line |fatal )?(?<severity>error|warning|info) (?<code>[A-Za-z]+\d+|[A-Z]+)? ?: ?(?<message>.*)/;
// (12)  (12-14)  (12,9)  (12,9-11)  (12,9,14,2)
const POSITION =
  /^\((?<line>\d+)(?:-(?<lastLine>\d+))?(?:,(?<column>\d+)(?:-(?<lastColumn>\d+)|,(?<endLine>\d+),(?<endColumn>\d+))?)?\+?\)$/;
// src\list.c(12,9): warning: unused variable 'n' [-Wunused-variable]
const CLANG_CL =
  /^(?<file>(?:[A-Za-z]:)?[^:]+)\((?<line>\d+),(?<column>\d+)\) ?: (?<severity>(?:fatal )?error|warning|note|message) ?: (?<message>.*)/;

/** The codes that are unmistakable with no place before them. */
const OWN_CODE = /^(?:[CDU]\d{4}|(?:LNK|CS|MSB|NU|NETSDK|RC|BC|FS|CVT)\d{4,5})$/;
const TOTAL = /^(?:LNK1120|LNK1169|U1077|MSB3073|MSB6006|MSB8066|MSB3721|C1003)$/;
// With no position the origin may also be a tool, or something that was built.
const SOURCE_FILE = /\.(?!(?:exe|dll|obj|o|lib|a|pdb|res|exp)$)[a-z]\w*$/i;

function locate(origin: string): Groups {
  const start = origin.lastIndexOf('(');
  const position = start > 0 ? POSITION.exec(origin.slice(start))?.groups : undefined;
  if (!position) return SOURCE_FILE.test(origin) || isCFamily(origin) ? { file: origin } : {};
  return { ...position, file: origin.slice(0, start), endColumn: position.endColumn ?? position.lastColumn };
}

function readCanonical(line: string, log: Log): Match | undefined {
  const { text, project } = splitProject(line);
  const { origin = '', severity, code, message = '' } = HEAD.exec(text)?.groups ?? {};
  if (!severity || code?.startsWith('TS')) return undefined;
  const place = placeOf(locate(origin.trimEnd()));
  const isCertain = place.line !== undefined || project || OWN_CODE.test(code ?? '');
  if (!isCertain && !(place.file && code)) return undefined;

  // MSBuild gives each line of a longer message the heading of the first.
  const heading = text.slice(0, text.length - message.length);
  const further = linesWhile(log, 1, (next) => next.startsWith(`${heading} `));
  const rest = further.map((next) => splitProject(next).text.slice(heading.length).trim());
  const finding: Finding = {
    ...place,
    severity: severityOf(severity),
    code,
    message: [message, ...rest.filter((next) => !isDetail(` ${next}`)).slice(0, MAX_MESSAGE_LINES)].join('\n'),
    // A relative path starts at the folder of the project.
    within: project?.replaceAll('\\', '/').split('/').slice(0, -1).join('/'),
    tentative: !isCertain,
  };
  const lines = readNotes(log, readExcerpt(log, 1 + rest.length, finding), finding);
  return { lines, findings: TOTAL.test(code ?? '') ? [] : [finding] };
}

function clangHeadOf(line: string): Groups | undefined {
  const head = CLANG_CL.exec(splitProject(line).text)?.groups;
  return head?.severity === 'message' ? { ...head, severity: 'note' } : head;
}

export const msvc: Matcher = {
  name: 'msvc',
  reads: 'MSVC, its linker, MSBuild and C#',
  aliases: ['cl', 'link', 'clang-cl', 'msbuild', 'nmake', 'dotnet', 'csharp', 'csc', 'mcs', 'vbc', 'fsc'],
  prefilter: {
    afterColon: / (?:[Cc]ommand line |fatal )?(?:error|warning|info) [A-Za-z]{0,12}\d{0,6} ?:|(?<=\d\) ?:) [efw]/,
    lineStart: /(?:error|warning) [A-Z]{2,6}\d/,
  },
  reader() {
    const readClang = recordReader(clangHeadOf);
    return (line, log) => {
      const clang = clangHeadOf(line);
      return clang && isCFamily(clang.file ?? '') ? readClang(clang, log) : readCanonical(line, log);
    };
  },
};
