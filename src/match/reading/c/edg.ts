// The lines that the EDG front end, which is inside nvcc, armcc, icc and IAR's compilers, puts under a diagnostic.

import type { Finding, Log, Match, Remark } from '../../matcher.js';
import { placeOf } from '../fields.js';
import { linesWhile, MAX_FRAMES, MAX_MESSAGE_LINES } from '../message-text.js';

const CARET = /^\s+\^$/;
const INSTANTIATION = /^ +(?:detected during|instantiation of|implicit generation of)/;
//   instantiation of "void add(T) [with T=int]" at line 9 of "main.cc"
const AT_LINE = / at line (?<line>\d+)(?: of "?(?<file>[^"]+)"?)?$/;
// main.cu(9): here       older versions of nvcc
const HERE = /^(?<file>\S.*?)??\((?<line>\d+)\): here$/;
/** A message that is too long for a line goes on at this indent, or deeper. */
const WRAPPED = /^ {10}/;

function traceOf(lines: string[], file: string | undefined): Remark[] {
  const steps: string[] = [];
  for (const line of lines) {
    if (INSTANTIATION.test(line) || HERE.test(line)) steps.push(line.trim());
    else steps.push(`${steps.pop()} ${line.trim()}`);
  }
  return steps.flatMap((step) => {
    const at = AT_LINE.exec(step.slice(Math.max(step.lastIndexOf(' at line '), 0)));
    const groups = (at ?? HERE.exec(step))?.groups;
    const message = at ? step.slice(0, -at[0].length) : 'instantiated here';
    return groups ? [{ ...placeOf(groups), file: groups.file ?? file, message }] : [];
  });
}

/** Whether EDG's way of listing instantiations is among the first lines under the current one. */
export const hasEdgTrace = (log: Log): boolean =>
  linesWhile(log, 1, (line) => line.startsWith(' '), 9).some((line) => INSTANTIATION.test(line));

/** Completes a finding from the indented lines under it. IAR quotes the source above instead: pass `quotes: false`. */
export function readEdgRecord(finding: Finding, log: Log, { quotes = true } = {}): Match {
  const body = linesWhile(log, 1, (line) => (quotes ? /^\s+\S/ : WRAPPED).test(line) || HERE.test(line));
  const traceAt = body.findIndex((line) => INSTANTIATION.test(line));
  const text = traceAt < 0 ? body : body.slice(0, traceAt);
  const caret = text.findIndex((line) => CARET.test(line));
  // Without a caret, as under µVision, the last line is the source.
  const sourceAt = caret > 0 ? caret - 1 : text.length - (quotes ? 1 : 0);
  const rest = text.slice(0, Math.min(Math.max(sourceAt, 0), MAX_MESSAGE_LINES)).filter((line) => WRAPPED.test(line));

  const parts = [finding.message, ...rest].map((line) => line.trim());
  finding.message = parts.join(' ').trim();
  if (caret > 0) finding.source = text[sourceAt];
  if (traceAt >= 0) finding.trace = traceOf(body.slice(traceAt, traceAt + MAX_FRAMES), finding.file);
  // Indented lines that nothing marks as ours may be another tool's.
  const isOurs = !quotes || caret > 0 || traceAt >= 0 || rest.length > 0;
  return { lines: isOurs ? 1 + body.length : 1, findings: [finding] };
}
