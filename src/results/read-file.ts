import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { decodeFile, hasUndecodedBytes, undecodedMessage } from '../text/decode.js';
import { encodingNamed } from '../text/encodings.js';
import type { Contents } from './format.js';
import { JSON_FORMATS, XML_FORMATS } from './formats/index.js';
import type { Damage } from './syntax/damage.js';
import { parseJsonDocuments } from './syntax/json.js';
import { parseXml } from './syntax/xml.js';

const LARGEST = 256 * 1024 * 1024;
// A tool that prints its report may have printed other lines before it, such as `> app@1.0.0 lint` or `[INFO] done`.
const OPENING = /^[ \t\uFEFF]*(?:(?<xml><(?:[?!\w]|$))|\{|\[\s*\{)/m;
// <?xml version="1.0" encoding="Shift_JIS"?>
const DECLARATION = /^\s*<\?xml[^>]*\sencoding\s*=\s*["'](?<label>[\w.:-]+)/;

export interface Parsed extends Contents {
  /** Undefined if the file is damaged before its format shows. */
  format?: string;
  damage?: Damage;
}

function declaredEncoding(bytes: Buffer): string | undefined {
  const label = DECLARATION.exec(bytes.toString('latin1', 0, 200))?.groups?.label;
  // .NET declares UTF-16 in text that is then saved as UTF-8. Real UTF-16 would not have matched the pattern.
  return label && !/^utf-?16/i.test(label) ? encodingNamed(label) : undefined;
}

function parseXmlFile(text: string, onlyTests: boolean): Parsed | undefined {
  const formats = XML_FORMATS.filter(({ holdsTests }) => holdsTests || !onlyTests);
  const document = parseXml(text, (root) => formats.some(({ recognises }) => recognises(root)));
  if (!document) return undefined;
  const { elements, damage } = document;
  const format = formats.find(({ recognises }) => elements[0] && recognises(elements[0]));
  return { format: format?.name, ...format?.read(elements), damage };
}

function parseJsonFile(text: string, from: number): Parsed | undefined {
  const { documents, damage } = parseJsonDocuments(text, from);
  const format = JSON_FORMATS.find(({ recognises }) => documents.some(recognises));
  if (!format) return damage && { damage };
  // A fix that breaks off would delete what it meant to replace.
  const findings = documents.flatMap(format.findings).map((one) => (damage ? { ...one, proposal: undefined } : one));
  return { format: format.name, findings, damage };
}

/** Recognises a file by its content. Returns undefined for another format, and throws if it cannot be read at all. */
export function parseResultFile(
  path: string,
  { encoding, onlyTests, warn }: { encoding?: string; onlyTests: boolean; warn(message: string): void },
): Parsed | undefined {
  if (statSync(path).size > LARGEST) throw new Error('it is larger than 256 MiB');
  const bytes = readFileSync(path);
  const declared = declaredEncoding(bytes);
  const text = decodeFile(bytes, declared ?? encoding);
  if (!/[^\s\0]/.test(text)) {
    // With one diagnostic on each line, a clean run has no lines.
    if (/\.(?:rd)?jsonl$/.test(path)) return { format: 'rdjson' };
    throw new Error('it is empty');
  }
  const opening = OPENING.exec(text);
  if (!opening || (onlyTests && !opening.groups?.xml)) return undefined;
  const parsed = opening.groups?.xml ? parseXmlFile(text, onlyTests) : parseJsonFile(text, opening.index);
  // Some runners write U+FFFD themselves, for characters that XML forbids.
  if (parsed && !declared && hasUndecodedBytes(text) && !bytes.includes('\uFFFD')) {
    warn(undecodedMessage(basename(path), encoding));
  }
  return parsed;
}
