import { createHash } from 'node:crypto';
import { EXIT } from '../fault.js';
import type { Note, Problem } from '../problem/problem.js';
import type { Sources } from '../repo/sources.js';
import { urlPath } from '../text/url.js';
import { placeText, type Report } from './report.js';
import { sarifFixes } from './sarif-fixes.js';

const LEVELS = { error: 'error', warning: 'warning', notice: 'note' } as const;
/** The exit codes for a program that is missing or cannot be run: ours, a shell's and cmd's. */
const NOT_STARTED = [EXIT.noProgram, 126, 127, 9009];

type Placed<T> = T & { file: string };

const isPlaced = <T extends Note | Problem>(place: T): place is Placed<T> => place.file !== null;
const ruleOf = ({ code, matcher }: Problem): string => code ?? matcher;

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

/** Identifies a problem by what it says and the text of its line, so that it survives edits above it. */
function fingerprinter(sources: Sources): (problem: Placed<Problem>) => string {
  const seen = new Map<string, number>();
  return (problem) => {
    const source = sources.lines(problem.file)?.[(problem.line ?? 0) - 1]?.replace(/\s+/g, '') ?? '';
    const said = problem.message.replace(/(?<=:|\bline )\d+/g, '');
    const hash = createHash('sha256')
      .update([problem.file, ruleOf(problem), said, source].join('\0'))
      .digest('hex');
    seen.set(hash, (seen.get(hash) ?? 0) + 1);
    return `${hash.slice(0, 32)}:${seen.get(hash)}`;
  };
}

/**
 * A tool that fails for what it found has done its work. One that found nothing and failed, or was never started, has
 * not, and code scanning must not take its silence for fixes.
 */
function ranToItsEnd({ outcome, problems, commands }: Report): boolean {
  const found = problems.filter(({ file, matcher }) => file !== null && matcher !== 'config');
  const wasStarted = commands.every(({ rawExitCode }) => !NOT_STARTED.includes(rawExitCode ?? 0));
  return outcome === 'success' || (outcome === 'failure' && found.length > 0 && wasStarted);
}

/** `repositoryPath` turns a path in the workspace into one in the repository. */
export function toSarif(report: Report, sources: Sources, repositoryPath: (file: string) => string): object {
  const placed = report.problems.filter(isPlaced);
  const rules = new Map([...new Set(placed.map(ruleOf))].map((id, index) => [id, index]));
  const fingerprint = fingerprinter(sources);
  // In the order of the source, so that twins keep their numbers whichever the build printed first.
  const prints = new Map(
    placed.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0)).map((one) => [one, fingerprint(one)]),
  );
  const artifactOf = (file: string) => ({ uri: urlPath(repositoryPath(file)), uriBaseId: '%SRCROOT%' });
  const locate = (place: Placed<Note | Problem>) => ({
    artifactLocation: artifactOf(place.file),
    region: regionOf(place),
  });

  const results = placed.map((problem) => ({
    ruleId: ruleOf(problem),
    ruleIndex: rules.get(ruleOf(problem)),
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
  const driver = { name: 'upbuild', rules: [...rules.keys()].map((id) => ({ id, shortDescription: { text: id } })) };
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
