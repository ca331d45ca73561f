// Output that names its parts: JSON, XML's attributes, `key=value` and `Key: value`.

import { severityNamed } from '../../classify/severity.js';
import type { Severity } from '../../problem/problem.js';
import type { Finding } from '../matcher.js';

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

// file://$PROJECT_DIR$/a.c
const PROJECT_FOLDER = /^(?:file:\/\/)?\$\w+\$\//;
const PLACE = /^(?<file>\S+?):(?<line>\d+)(?::(?<column>\d+))?$/;

/** Scales that only a field can be trusted to hold. The numbers are those of ESLint. */
const RANKS: [Severity, RegExp][] = [
  ['error', /^(?:high|major|2)$/i],
  ['warning', /^(?:medium|moderate|minor|1)$/i],
  ['notice', /^low$/i],
];

const severityOf = (value: string): Severity | undefined =>
  severityNamed(value) ?? RANKS.find(([, names]) => names.test(value))?.[0];

/** Whether a value can be that part. `source` and `code` may also be a rule or a quoted line. */
function fits(part: Part, name: string, value: string): boolean {
  if (part === 'line' || part === 'column') return /^\d+$/.test(value);
  if (part === 'code') return !/\s/.test(value);
  if (part === 'file') return name !== 'source' || /[\\/]/.test(value);
  if (part !== 'severity' || /^(?:debug|trace)$/i.test(value)) return true;
  return (name === 'severity' ? severityOf(value) : severityNamed(value)) !== undefined;
}

/** Keeps the first value of each part, and says whether it kept this one. */
export function addField(fields: Fields, key: string, value: string): boolean {
  const name = key.toLowerCase().replace(/[ _-]|^issue[_-]/g, '');
  const place = name === 'location' ? PLACE.exec(value)?.groups : undefined;
  if (place && fields.line === undefined) {
    Object.assign(fields, place);
    return true;
  }
  const part = KEYS.find(([, names]) => names.test(name))?.[0];
  if (!part || !fits(part, name, value)) return false;
  // Some tools give the folder as the path, and then the file's name.
  const isInFolder = /^file(?:name)?$/.test(name) && /[\\/][^.]*$/.test(fields.file ?? '') && !/[\\/]/.test(value);
  if (isInFolder) fields.file = `${fields.file?.replace(/[\\/]$/, '')}/${value}`;
  else if (fields[part] !== undefined) return false;
  else fields[part] = part === 'file' ? value.replace(PROJECT_FOLDER, '') : value;
  return true;
}

export function findingOf({ file, line, column, severity, code, message }: Fields): Finding | undefined {
  const named = severity === undefined ? 'error' : severityOf(severity);
  if (!file || !line || !message || !named) return undefined;
  return { file, line: Number(line), column: Number(column) || undefined, severity: named, code, message };
}
