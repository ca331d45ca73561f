import { type FixContext, placeWithFix } from '../fix/gate.js';
import type { Finding } from '../match/matcher.js';
import { workflowCommand } from '../match/tools/workflow-command.js';
import type { Announced } from '../output/line.js';
import type { Script } from '../place/silent-cd.js';
import type { Entry } from '../problem/entry.js';
import { trace } from '../trace.js';
import type { OutputHit } from './scan.js';

/** What it takes to place one command's findings in the repository. */
export type Placing = Omit<FixContext, 'origin' | 'matcher'> & {
  cwd: string;
  /** The config's folder. */
  project: string;
  script?: Script;
  /** The config hides the command's output, and so what its tests printed. */
  hidesOutput?: boolean;
};

function entryOf(finding: Finding, matcher: string, announced: Announced, placing: Placing): Entry | undefined {
  const { severity, ifPassed = severity, hunk, unformatted } = finding;
  if (!hunk && severity !== 'error' && ifPassed !== severity) {
    trace('match', () => `dropped: nobody asked for the warnings of ${matcher}`);
    return undefined;
  }
  const { cwd, project, script } = placing;
  const problem = placeWithFix(finding, { ...placing, origin: { announced, cwd, project, script }, matcher });
  if (!problem) return undefined;
  if (placing.hidesOutput) delete problem.output;
  if (!hunk) return { problem, unformatted, ifPassed: ifPassed === severity ? undefined : ifPassed };
  const byFormatter = hunk.formatter !== undefined;
  return {
    problem: { ...problem, severity: 'error' },
    source: 'diff',
    byFormatter,
    ifPassed: byFormatter && ifPassed !== 'nothing' ? 'notice' : 'nothing',
  };
}

function sourceOf({ builtIn, matcher }: OutputHit): Entry['source'] {
  if (!builtIn) return 'pattern';
  return matcher === workflowCommand.name ? 'workflow-command' : 'built-in';
}

/** Places what the matchers found. */
export function entriesOfHits(hits: OutputHit[], placing: Placing): Entry[] {
  return hits.flatMap((hit) => {
    const { finding, matcher, announced, stream, start, end, scanner, withLabels, saysWarning, ownsLine } = hit;
    trace('match', () => `line ${start}: ${matcher} found ${finding.severity}: ${finding.message.split('\n', 1)[0]}`);
    const entry = entryOf(finding, matcher, announced, placing);
    const named = { file: finding.file, lines: [finding, ...(finding.trace ?? [])].map(({ line }) => line) };
    const span = { stream, first: start, last: end - 1, scanner, withLabels, saysWarning, ownsLine, ...named };
    return entry ? { source: sourceOf(hit), ...entry, span } : [];
  });
}

/** Places what a config's `functionMatch` returned. */
export function entriesOfFunction(findings: Finding[], placing: Placing): Entry[] {
  return findings.flatMap((finding) => {
    const entry = entryOf(finding, 'functionMatch', [], placing);
    return entry ? { ...entry, source: 'function' } : [];
  });
}
