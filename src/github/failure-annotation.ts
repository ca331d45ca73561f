import type { Report } from '../report/report.js';
import type { Annotation } from './annotation.js';

/** The cause of a failure, for when no error's own annotation tells it. */
export function failureAnnotation({ cause, explanation = {}, reason = 'failed' }: Report): Annotation {
  const { text = cause ?? reason, likely, help } = explanation;
  const message = [text, !text.endsWith(reason) && reason, help].filter(Boolean).join('\n');
  return { severity: 'error', title: likely ? 'Likely cause' : undefined, message };
}
