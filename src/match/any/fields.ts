// Output that names its parts: JSON, XML's attributes, `key=value` and `Key: value`.

import type { Severity } from '../../problem/problem.js';
import type { Finding } from '../matcher.js';
import { severityNamed } from './grade.js';

type Part = 'file' | 'line' | 'column' | 'severity' | 'code' | 'message';
export type Fields = Partial<Record<Part, string>>;

const KEYS: [Part, RegExp][] = [
  ['file', /^(?:(?:source)?file(?:name|path)?|path|uri|source)$/],
  ['line', /^(?:(?:start|begin)?(?:line|row)(?:no|num|number|s?start|s?begin)?)$/],
  ['column', /^(?:start|begin)?col(?:umn)?(?:no|num|number|start)?$/],
  ['severity', /^(?:severity|level|type|kind)$/],
  ['code', /^(?:(?:defect)?code|rule(?:id|name)?|check(?:id|name)?|(?:from)?linter|(?:type)?id)$/],
  ['message', /^(?:message|msg|description|desc|text|reason|issue|error|title)$/],
];

const PLACE = /^(?<file>\S+?):(?<line>\d+)(?::(?<column>\d+))?$/;

/** Scales that only a field can be trusted to hold. The numbers are those of ESLint. */
const RANKS: [Severity, RegExp][] = [
  ['error', /^(?:high|major|2)$/i],
  ['warning', /^(?:medium|moderate|minor|1)$/i],
  ['notice', /^low$/i],
];

const severityOf = (value: string): Severity | undefined =>
  severityNamed(value) ?? RANKS.find(([, names]) => names.test(value))?.[0];

/** Keeps the first value of each part. */
export function addField(fields: Fields, key: string, value: string): boolean {
  const name = key.toLowerCase().replace(/[ _-]/g, '');
  const place = name === 'location' ? PLACE.exec(value)?.groups : undefined;
  if (place && fields.line === undefined) {
    Object.assign(fields, place);
    return true;
  }
  const part = KEYS.find(([, names]) => names.test(name))?.[0];
  if (!part || fields[part] !== undefined) return false;
  if ((part === 'line' || part === 'column') && !/^\d+$/.test(value)) return false;
  const isGrade = (name === 'severity' ? severityOf(value) : severityNamed(value)) || /^(?:debug|trace)$/i.test(value);
  if (part === 'severity' && !isGrade) return false;
  // file://$PROJECT_DIR$/a.c
  fields[part] = part === 'file' ? value.replace(/^(?:file:\/\/)?\$\w+\$\//, '') : value;
  return true;
}

export function findingOf({ file, line, column, severity, code, message }: Fields): Finding | undefined {
  const named = severity === undefined ? 'error' : severityOf(severity);
  if (!file || !line || !message || !named) return undefined;
  return { file, line: Number(line), column: Number(column) || undefined, severity: named, code, message };
}
