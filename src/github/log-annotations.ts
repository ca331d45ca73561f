import { error, notice, warning } from '@actions/core';
import { SEVERITIES } from '../problem/problem.js';
import { cut } from '../text/cut.js';
import type { Annotation } from './annotation.js';
import { isAct } from './server.js';

/** The runner keeps this many of each severity for a step, and this much of a message. */
export const MOST_OF_A_SEVERITY = 10;
const LONGEST_MESSAGE = 4000;
const COMMANDS = { error, warning, notice };

/** Prints the first ten annotations of each severity as workflow commands, and returns those. */
export function annotateInLog(annotations: Annotation[], maskable = (text: string) => text): Annotation[] {
  // act has no `::notice`.
  const severities = SEVERITIES.filter((severity) => severity !== 'notice' || !isAct());
  const best = severities.flatMap((severity) =>
    annotations.filter((annotation) => annotation.severity === severity).slice(0, MOST_OF_A_SEVERITY),
  );
  for (const { severity, title, message, place } of best) {
    COMMANDS[severity](maskable(cut(message, LONGEST_MESSAGE)), {
      title: title && maskable(cut(title, 255)),
      file: place?.path,
      startLine: place?.line,
      endLine: place?.endLine,
      startColumn: place?.column,
      endColumn: place?.endColumn,
    });
  }
  return best;
}
