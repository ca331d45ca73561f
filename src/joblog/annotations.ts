// Gives a step's output back the places that the runner took from its `::error` lines.
import type { JobAnnotation } from './failed-run.js';

/** The runner files its own messages, and those that name no file, under this folder. */
export const hasPlace = ({ file }: JobAnnotation): boolean => file !== '' && file !== '.github';

const firstLineOf = ({ message }: JobAnnotation): string => message.trim().split(/\r?\n/, 1)[0] ?? '';

export function toOutputLine(annotation: JobAnnotation): string {
  const { file, line, column, severity, message } = annotation;
  if (!hasPlace(annotation)) return `${severity}: ${message}`;
  const place = `file=${file.replace(/[%\r\n:,]/g, encodeURIComponent)},line=${line ?? ''},col=${column ?? ''}`;
  return `::${severity} ${place}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** An annotation that is added where the tool's own line has the place too is removed later, as a duplicate. */
export function withAnnotations(output: string[], annotations: JobAnnotation[]): string[] {
  const lines = [...output];
  for (const annotation of annotations.filter(hasPlace)) {
    const message = firstLineOf(annotation);
    const spellings = [message, `Error: ${message}`, `Warning: ${message}`];
    const own = lines.findIndex((line) => spellings.includes(line));
    if (own >= 0) lines[own] = toOutputLine(annotation);
    else if (output.some((line) => line.includes(message))) lines.push(toOutputLine(annotation));
  }
  return lines;
}
