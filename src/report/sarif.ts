import { EXIT } from '../fault.js';
import { groupBy } from '../group-by.js';
import { numberTwins } from '../problem/fingerprint.js';
import type { Note, Problem } from '../problem/problem.js';
import { urlPath } from '../text/url.js';
import { counted, withCommas } from '../text/words.js';
import { placeText, type Report } from './report.js';
import { sarifFixes } from './sarif-fixes.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** The exit codes for a program that is missing or cannot be run: ours, a shell's and cmd's. */
const NOT_STARTED = [EXIT.noProgram, 126, 127, 9009];

/** What code scanning takes. Errors come first, so they are the last to go. */
const MOST_RESULTS = 25_000;

type Placed<T> = T & { file: string };

const isPlaced = <T extends Note | Problem>(place: T): place is Placed<T> => place.file !== null;
const ruleOf = ({ code, matcher }: Problem): string => code ?? matcher;

/** Code scanning requires both descriptions and a help text. All that we know of a rule is its name and its address. */
function describeRule(id: string, problems: Problem[]) {
  const helpUri = problems.find(({ ruleUrl }) => ruleUrl)?.ruleUrl;
  const matchers = [...new Set(problems.map(({ matcher }) => matcher))].join(', ');
  const text = `${id}, as read from the build by the matcher ${matchers}.`;
  return {
    id,
    shortDescription: { text: id },
    fullDescription: { text },
    help: { text: helpUri ? `See ${helpUri}` : "See the problem's message, and the tool's own manual." },
    helpUri,
  };
}

function regionOf({ line, column, endLine, endColumn }: Partial<Problem>) {
  const startLine = line ?? 1;
  const lastLine = Math.max(startLine, endLine ?? startLine);
  const endsAfterStart = lastLine > startLine || (endColumn ?? 0) >= (column ?? 1);
  return {
    startLine,
    startColumn: column ?? undefined,
    endLine: endLine ? lastLine : undefined,
    // SARIF's end column is the one after the last.
    endColumn: endColumn && endsAfterStart ? endColumn + 1 : undefined,
  };
}

/**
 * A tool that fails on problems has done its work. One that found nothing and failed, or was never started, has
 * not, and code scanning must not take its silence for fixes.
 */
function ranToItsEnd({ outcome, problems, commands }: Report): boolean {
  const found = problems.filter(({ file, matcher }) => file !== null && matcher !== 'config');
  const wasStarted = commands.every(({ rawExitCode }) => !NOT_STARTED.includes(rawExitCode ?? 0));
  return outcome === 'success' || (outcome === 'failure' && found.length > 0 && wasStarted);
}

/** `repositoryPath` turns a path in the workspace into one in the repository. */
export function toSarif(report: Report, repositoryPath: (file: string) => string): object {
  const placed = report.problems.filter(isPlaced);
  const byRule = groupBy(placed, ruleOf);
  const ruleIndexes = new Map([...byRule.keys()].map((id, index) => [id, index]));
  const prints = numberTwins(placed, repositoryPath);
  const artifactOf = (file: string) => ({ uri: urlPath(repositoryPath(file)), uriBaseId: '%SRCROOT%' });
  const locate = (place: Placed<Note | Problem>) => ({
    artifactLocation: artifactOf(place.file),
    region: regionOf(place),
  });

  const results = placed.slice(0, MOST_RESULTS).map((problem) => ({
    ruleId: ruleOf(problem),
    ruleIndex: ruleIndexes.get(ruleOf(problem)),
    level: LEVELS[problem.severity],
    message: { text: problem.message },
    locations: [{ physicalLocation: locate(problem) }],
    relatedLocations: problem.notes.filter(isPlaced).map((note, index) => ({
      id: index + 1,
      physicalLocation: locate(note),
      message: { text: note.message || 'related' },
    })),
    fixes: problem.fix && sarifFixes(problem.fix, artifactOf),
    partialFingerprints: { 'upbuild/v1': prints.get(problem) },
    occurrenceCount: problem.count,
  }));
  // Code scanning refuses a whole file for one result without a location.
  const toolExecutionNotifications = report.problems
    .filter(({ file }) => file === null)
    .map((problem) => ({
      level: LEVELS[problem.severity],
      message: { text: [placeText(problem), problem.message].filter(Boolean).join(': ') },
    }));
  if (placed.length > results.length) {
    const text = `${counted(placed.length - results.length, 'more problem')} left out, past the limit of ${withCommas(MOST_RESULTS)}`;
    toolExecutionNotifications.push({ level: 'warning', message: { text } });
  }
  const driver = { name: 'upbuild', rules: [...byRule].map(([id, problems]) => describeRule(id, problems)) };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver },
        invocations: [{ executionSuccessful: ranToItsEnd(report), toolExecutionNotifications }],
        results,
      },
    ],
  };
}
