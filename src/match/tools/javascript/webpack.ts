import type { Finding, Log, Match, Matcher, Place } from '../../matcher.js';
import { type Groups, onLine, placeOf, severityOf } from '../../reading/fields.js';
import { isFrame, unparsedPlaceOf } from '../../reading/javascript/v8-stack.js';
import { before, linesWhile, paragraph } from '../../reading/message-text.js';

const HEADING = /^(?:\[tsl\] )?(?<severity>ERROR|WARNING) in (?<where>.+)$/;
// /src/a.ts(3,7) from ts-loader, ./src/a.ts:3:7 from fork-ts-checker
const TYPED_PLACE = /^(?<file>.+)[(:](?<line>\d+)[,:](?<column>\d+)\)?$/;
const TYPE_ERROR = /^ *(?<code>TS\d+): (?<message>.*)/;
// ./src/a.js 3:6-20, with columns counted from 0
const MODULE = /^(?<file>\.\.?\/.+?\.\w+)(?: (?<line>\d+):(?<column>\d+)(?:-[\d:]+)?)?$/;
// The source that is quoted below a message, and the chain of modules that asked for this one
const AFTER_MESSAGE = /^(?: *>? *\d* ?\| |> | @ |resolve '|You may need an |File was processed with )/;

const bodyOf = (log: Log): string[] => linesWhile(log, 1, (line) => line !== '' && !HEADING.test(line));

function readTypeError(where: string, severity: string, log: Log): Match | undefined {
  const { code, message = '' } = TYPE_ERROR.exec(log.line(1) ?? '')?.groups ?? {};
  if (!code) return undefined;
  const body = bodyOf(log);
  const chain = before(body.slice(1), (line) => !line.startsWith('  ') || AFTER_MESSAGE.test(line));
  const place = placeOf(TYPED_PLACE.exec(where)?.groups ?? { file: where });
  const finding = { ...place, severity: severityOf(severity), code, message: paragraph([message, ...chain]) };
  return { lines: 2 + chain.length, findings: [finding] };
}

/** Webpack counts lines in what the loaders made of a file, which for other languages than its own is another text. */
function placeInModule(groups: Groups): Place {
  const { file = '', line, column } = placeOf(groups);
  return line && /\.[cm]?js$/.test(file) ? { file, line, column: (column ?? 0) + 1 } : { file };
}

const read = onLine(HEADING, ({ severity = '', where = '' }, log) => {
  const typeError = readTypeError(where, severity, log);
  const module = typeError ? undefined : MODULE.exec(where)?.groups;
  const body = module ? bodyOf(log) : [];
  // ts-loader repeats the heading, with the exact place.
  const isToldBelow = HEADING.test(log.line(1 + body.length) ?? '') && body.length < 2;
  if (!module || body.length === 0 || isToldBelow) return typeError;
  const message = paragraph(before(body, (next) => AFTER_MESSAGE.test(next) || isFrame(next)));
  const [unparsed] = unparsedPlaceOf(body.map((next) => ` ${next}`));
  const finding: Finding = { ...(unparsed ?? placeInModule(module)), severity: severityOf(severity), message };
  return { lines: 1 + body.length, findings: [finding] };
});

export const webpack: Matcher = {
  name: 'webpack',
  reads: 'webpack and its TypeScript loaders',
  aliases: ['ts-loader', 'fork-ts-checker', 'rspack'],
  prefilter: { lineStart: /(?:\[tsl\] )?(?:ERROR|WARNING) in / },
  reader: () => read,
};
