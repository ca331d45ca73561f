import type { MatrixLeg } from '../build/host.js';
import { Fault } from '../fault.js';
import type { Values } from '../options/values.js';

function objectIn(name: 'matrix' | 'strategy', values: Values): Record<string, unknown> {
  const text = values.text(name) ?? '';
  // A runner that does not evaluate defaults passes the expression itself.
  if (text === '' || text.startsWith('${{')) return {};
  try {
    return Object(JSON.parse(text));
  } catch {
    throw new Fault(`${name} must be JSON; leave it out, and the runner fills it in`);
  }
}

/** `true` and an empty text say nothing by themselves, so they come with their key. */
function wordsFor([key, value]: [string, unknown]): string[] {
  if (typeof value === 'object' && value !== null) return Object.entries(value).flatMap(wordsFor);
  return [typeof value === 'boolean' || value === '' || value === null ? `${key}=${value ?? ''}` : String(value)];
}

/** The job's place in its matrix, or undefined if it has none. */
export function readMatrix(values: Values, job = ''): MatrixLeg | undefined {
  const words = Object.entries(objectIn('matrix', values)).flatMap(wordsFor);
  const { 'job-index': index, 'job-total': total } = objectIn('strategy', values);
  const isCounted = typeof index === 'number' && typeof total === 'number' && total > 1;
  if (words.length === 0 && !isCounted) return undefined;
  return { job, values: words.join(', '), ...(isCounted && { index, total }) };
}
