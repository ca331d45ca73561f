// Output that names its parts: JSON, XML's attributes, `key=value` and `Key: value`.

import type { Finding } from '../matcher.js';
import { severityNamed } from './grade.js';

type Part = 'file' | 'line' | 'column' | 'severity' | 'code' | 'message';
export type Fields = Partial<Record<Part, string>>;

const KEYS: [Part, RegExp][] = [
  ['file', /^(?:(?:source)?file(?:name|path)?|path|uri|source)$/],
  ['line', /^(?:(?:start|begin)?(?:line|row)(?:no|num|number|start)?)$/],
  ['column', /^(?:start|begin)?col(?:umn)?(?:no|num|number|start)?$/],
  ['severity', /^(?:severity|level|type|kind)$/],
  ['code', /^(?:code|rule(?:id|name)?|check(?:id|name)?|id)$/],
  ['message', /^(?:message|msg|description|desc|text|reason|issue|error|title)$/],
];

/** Keeps the first value of each part. */
export function addField(fields: Fields, key: string, value: string): boolean {
  const name = key.toLowerCase().replace(/[ _-]/g, '');
  const part = KEYS.find(([, names]) => names.test(name))?.[0];
  if (!part || fields[part] !== undefined) return false;
  if ((part === 'line' || part === 'column') && !/^\d+$/.test(value)) return false;
  if (part === 'severity' && !severityNamed(value) && !/^(?:debug|trace)$/i.test(value)) return false;
  fields[part] = value;
  return true;
}

export function findingOf({ file, line, column, severity, code, message }: Fields): Finding | undefined {
  const named = severity === undefined ? 'error' : severityNamed(severity);
  if (!file || !line || !message || !named) return undefined;
  return { file, line: Number(line), column: Number(column) || undefined, severity: named, code, message };
}
