import type { Finding, Match, Matcher } from '../../matcher.js';
import { PATH } from '../../reading/c/c-family.js';
import { onLine, placeOf } from '../../reading/fields.js';
import { linesWhile } from '../../reading/message-text.js';

// Makefile:7: *** missing separator.  Stop.
const AT_LINE = new RegExp(`^(?<file>${PATH}):(?<line>\\d+): (?<text>.*)`);
// make[1]: *** No rule to make target 'list.c', needed by 'list.o'.  Stop.
const BY_MAKE = /^(?:\S*[\\/])?(?:g|gnu|mingw32-)?make(?:\.exe)?(?:\[\d+\])?: (?<text>.*)/;
// make: "/src/Makefile" line 7: Need an operator          BSD make
const BSD = /^b?make(?:\[\d+\])?: "(?<file>[^"]+)" line (?<line>\d+): (?:(?<severity>warning): )?(?<message>.*)/;

const MAKEFILE = /(?:^|[\\/])(?:GNU)?[Mm]akefile[^\\/]*$|\.(?:mk|mak|make)$/;
const STOP = /\. {2}Stop\.$/;
const NO_TARGET = /^\*\*\* (?:No rule to make target|No targets)/;
const NO_COMMAND = /^[^\s:]+: (?:Command not found|No such file or directory|Permission denied)$/;
const MISSING_INCLUDE = /^(?<name>[^:]+): No such file or directory$/;
// Version 4.1 and older sum up a failed recipe at its line; --trace and --debug explain themselves there.
const CHATTER = /^(?:recipe for target |(?:update )?target '.*' (?:due to|does not exist)|\s)/;

const one = (finding: Finding): Match => ({ lines: 1, findings: [finding] });
const faultOf = (text: string): string => text.replace(/^\*\*\* /, '').replace(STOP, '');

/** `$(info ...)` prints no place, but its text may start with one. */
const onlyInforms = (lines: readonly string[], line: number): boolean =>
  /^(?!.*\$[({](?:warning|call|eval) ).*\$[({]info /.test(lines[line - 1] ?? '');

const readAtLine = onLine(AT_LINE, (groups, log) => {
  const { file = '', text = '' } = groups;
  const place = placeOf(groups);
  if (text.startsWith('*** ') && (STOP.test(text) || MAKEFILE.test(file))) {
    return one({ ...place, severity: 'error', message: faultOf(text) });
  }
  if (!MAKEFILE.test(file)) return undefined;

  const name = MISSING_INCLUDE.exec(text)?.groups?.name;
  if (name) {
    // Before version 4.2 this is also said of a file that make then goes on to build.
    const missing = linesWhile(log, 1, (next) => MISSING_INCLUDE.test(AT_LINE.exec(next)?.groups?.text ?? ''));
    const stop = log.line(1 + missing.length);
    if (!stop?.includes('*** No rule')) return { lines: 1 + missing.length, findings: [] };
    const isCause = stop.includes(`${name}'.`);
    return { lines: isCause ? 2 + missing.length : 1, findings: [{ ...place, severity: 'error', message: text }] };
  }
  if (CHATTER.test(text) || text.startsWith('error: ')) return undefined;
  // `$(warning ...)` prints its text with no severity.
  const message = text.replace(/^warning: /i, '');
  const finding: Finding = { ...place, severity: 'warning', message, tentative: true, unlessSource: onlyInforms };
  const old = AT_LINE.exec(log.line(1) ?? '')?.groups;
  if (!old?.text?.startsWith('warning: ignoring old ')) return one(finding);
  return { lines: 2, findings: [{ ...finding, notes: [{ ...placeOf(old), message: old.text.slice(9) }] }] };
});

const readBsd = onLine(BSD);

const readByMake = onLine(BY_MAKE, ({ text = '' }, log, line) => {
  // A missing command is harmless in `$(shell ...)`, and in a recipe whose failure is ignored.
  const stopsRecipe = NO_COMMAND.test(text) && /\*\*\* \[|recipe for target/.test(log.line(1) ?? '');
  if (NO_TARGET.test(text) || stopsRecipe) return one({ severity: 'error', message: faultOf(text) });
  return readBsd(line, log);
});

export const make: Matcher = {
  name: 'make',
  reads: 'Errors in a makefile',
  aliases: ['gmake', 'bmake', 'makefile'],
  prefilter: {
    afterColon:
      / (?:\*\*\* [^[]|No such file|Command not found|Permission denied)|(?<=(?:akefile|\.mk|\.mak|\.make):)\d+: /,
    lineStart: /b?make(?:\[\d+\])?: "/,
  },
  reader: () => (line, log) => (BY_MAKE.test(line) ? readByMake : readAtLine)(line, log),
};
