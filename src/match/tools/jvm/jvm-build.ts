import type { Finding, Log, Match } from '../../matcher.js';
import { firstOf, type Groups, groupsIn, onLine, placeOf, remarkOf } from '../../reading/fields.js';
import { linesWhile, paragraph } from '../../reading/message-text.js';

// Build file '/app/build.gradle' line: 2
const GRADLE_PLACE = /^[A-Z][a-z ]+ '(?<file>.+)'(?: line: (?<line>\d+))?$/;
// With no place, most of Gradle's failures only sum up what a compiler or a test has said.
const GRADLE_FAULT = /Could not (?:resolve|find) |^Task '.{1,200}' not found in /;
// /app/build.xml:4: Could not find file
const ANT_PLACE = /^(?<file>\S.*?\.xml):(?<line>\d+): (?<message>.*)/;
const ANT_SUMMARY = /^(?:Compile failed; see|Tests? .*failed|Java returned: |\w+ returned: \d|Got \d+ errors)/;
// [ERROR]   The project com.acme:shop:1 (/app/pom.xml) has 1 error
const POM = /^\[ERROR\] {3}The project [^(]*\((?<file>.+)\) has \d+ errors?$/;
const POM_POSITION = / @ (?:[^@]*, )?line (?<line>\d+), column (?<column>\d+)/;
const MAVEN_FAULT =
  /^\[ERROR\] Failed to execute goal .*?: (?<message>(?:Could not resolve dep|Fatal error compiling).*?)(?: -> \[Help 1\].*)?$/;

function readGradle(_: Groups, log: Log): Match | undefined {
  const where = log.line(-3) === '* Where:' ? GRADLE_PLACE.exec(log.line(-2) ?? '')?.groups : undefined;
  const text = linesWhile(log, 1, (line) => line !== '' && !line.startsWith('* '));
  if (!where && !text.some((line) => GRADLE_FAULT.test(line))) return undefined;
  const isKotlinError = text[0]?.startsWith('Script compilation error');
  if (isKotlinError && [6, 7, 8, 9, 10].some((above) => log.line(-above)?.startsWith('e: '))) return undefined;
  const detail = isKotlinError ? linesWhile(log, 2 + text.length, (line) => line.startsWith(' ')) : [];
  const message = paragraph([...text, ...detail]);
  return { lines: 1 + text.length, findings: [{ ...placeOf(where), severity: 'error', message }] };
}

/** Ant lists the calls that led to a fault, outermost first. */
function readAnt(_: Groups, log: Log): Match | undefined {
  const text = linesWhile(log, 1, (line) => line !== '' && !/^(?:BUILD FAILED|Total time|\tat )/.test(line));
  const trace = groupsIn(text, ANT_PLACE).map((call) => remarkOf(call));
  const fault = trace.pop();
  if (!fault) return undefined;
  const rest = text.slice(text.findLastIndex((line) => ANT_PLACE.test(line)) + 1);
  const message = paragraph([fault.message, ...rest]);
  const finding: Finding = { ...fault, severity: 'error', message, trace: trace.reverse() };
  return { lines: 1 + text.length, findings: ANT_SUMMARY.test(message) ? [] : [finding] };
}

function readPom({ file }: Groups, log: Log): Match {
  const faults = linesWhile(log, 1, (line) => line.startsWith('[ERROR]     '));
  const findings = faults.map((line): Finding => {
    const position = POM_POSITION.exec(line);
    const message = line.slice('[ERROR]'.length, position?.index);
    return { ...placeOf({ file, ...position?.groups }), severity: 'error', message };
  });
  return { lines: 1 + faults.length, findings };
}

/** Reads a fault in the build itself: in a script of Gradle or Ant, or in Maven's POM. */
export const readBuildFault = firstOf(
  onLine(/^\* What went wrong:$/, readGradle),
  onLine(/^BUILD FAILED$/, readAnt),
  onLine(POM, readPom),
  onLine(MAVEN_FAULT),
);
