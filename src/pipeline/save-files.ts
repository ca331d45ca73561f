import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Host } from '../build/host.js';
import { EXIT, Fault, messageOf } from '../fault.js';
import type { Options } from '../options/options.js';
import { toCodeQuality } from '../report/code-quality.js';
import type { Report } from '../report/report.js';
import { toSarif } from '../report/sarif.js';
import { JOB_SUMMARY_BYTES, renderPostedSummary, renderSummary } from '../report/summary/summary.js';
import { publicReport } from '../secret/public-report.js';
import type { Remedy } from '../secret/screen-fixes.js';
import { type FixServices, makePatch } from './hand-over-fixes.js';

const ROWS_AT_ONCE = 200;
/** A comment holds 65,536 characters, and the step that posts it may add some of its own. */
const COMMENT_BYTES = 60_000;

function* rowsOf(items: object[]): Generator<string> {
  for (let first = 0; first < items.length; first += ROWS_AT_ONCE) {
    const rows = items.slice(first, first + ROWS_AT_ONCE).map((item) => `\n${JSON.stringify(item)}`);
    yield `${first > 0 ? ',' : ''}${rows.join(',')}`;
  }
}

/** One command or problem a line: half the size of an indented file, and easy to grep. It is never whole in memory. */
function* toJson({ commands, problems, ...rest }: Report): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},\n"commands":[`;
  yield* rowsOf(commands);
  yield '\n],\n"problems":[';
  yield* rowsOf(problems);
  yield '\n]}\n';
}

function write(file: string, pieces: Iterable<string | Buffer>): void {
  mkdirSync(dirname(file), { recursive: true });
  const descriptor = openSync(file, 'w');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** The Action's is for a step that posts it, so it has only what the API may see. */
async function summaryOf(report: Report, { links }: Host): Promise<string> {
  if (!links) return renderSummary(report, JOB_SUMMARY_BYTES);
  return renderPostedSummary(await publicReport(report), COMMENT_BYTES, links);
}

/** Writes the files that were asked for. One that cannot be written fails the run, and the files after it say so. */
export async function saveFiles(
  report: Report,
  remedies: Remedy[],
  options: Options,
  setting: FixServices,
): Promise<{ reportFile?: string; complete: boolean }> {
  const { host, journal } = setting;
  let complete = true;
  const save = (
    name: string,
    path: string | undefined,
    render: () => string | Buffer | Generator<string>,
  ): string | undefined => {
    if (path === undefined) return undefined;
    const file = resolve(host.start, path);
    const text = render();
    try {
      write(file, typeof text === 'string' || Buffer.isBuffer(text) ? [text] : text);
      return file;
    } catch (error) {
      const fault = new Fault(`${name}: cannot write ${path}: ${messageOf(error)}`);
      journal.fault(fault);
      complete = false;
      if (report.outcome !== 'success') report.warnings.push({ message: fault.message });
      else Object.assign(report, { outcome: 'failure', exitCode: EXIT.invalid, reason: fault.message });
      return undefined;
    }
  };
  const inRepository = host.repositoryPath;
  save('sarif-file', options.sarifFile, () => `${JSON.stringify(toSarif(report, inRepository))}\n`);
  save('code-quality-file', options.codeQualityFile, () => `${JSON.stringify(toCodeQuality(report, inRepository))}\n`);
  save('patch-file', options.patchFile, () => makePatch(remedies, setting, options.encoding));
  const summary = options.summaryFile ? await summaryOf(report, host) : '';
  save('summary-file', options.summaryFile, () => summary);
  const reportFile = save('report-file', options.reportFile, () => toJson(report));
  return { reportFile, complete };
}
