import { statSync } from 'node:fs';
import type { Recorder } from './format.js';
import { JSON_FORMATS, XML_FORMATS } from './formats/index.js';
import { textOf } from './syntax/file-text.js';
import { readJson } from './syntax/json.js';
import { readXml } from './syntax/xml.js';

const LARGEST_JSON = 256 * 1024 * 1024;
// A tool that prints its report may have printed other lines before it, such as `> app@1.0.0 lint` or `[INFO] done`.
const OPENING = /^[ \t\uFEFF]*(?:(?<xml><[?!\w])|\{|\[\s*\{)/m;

/** The file may be sound, but is of another kind. */
export class OtherFormat extends Error {
  constructor() {
    super('it is not JUnit, TRX, Checkstyle, SARIF or rdjson');
  }
}

type RecorderFor = (format: { name: string; holdsTests?: boolean }) => Recorder;

function readXmlFile(path: string, recorderFor: RecorderFor): void {
  readXml(textOf(path), (root) => {
    const format = XML_FORMATS.find(({ roots }) => roots.includes(root));
    if (!format) throw new OtherFormat();
    return { records: format.records, read: format.reader(recorderFor(format)) };
  });
}

function readJsonFile(path: string, from: number, recorderFor: RecorderFor): void {
  if (statSync(path).size > LARGEST_JSON) throw new Error('it is larger than 256 MiB, the limit for JSON');
  const { documents, damage } = readJson([...textOf(path)].join(''), from);
  const format = JSON_FORMATS.find(({ recognises }) => documents.some(recognises));
  if (!format) throw damage ?? new OtherFormat();
  const recorder = recorderFor(format);
  for (const document of documents) {
    // A fix that breaks off would delete what it meant to replace.
    for (const finding of format.findings(document))
      recorder.finding(damage ? { ...finding, proposal: undefined } : finding);
  }
  if (damage) throw damage;
}

/** Recognises a file by its content, and reads it. It throws once it has recorded all that could be read. */
export function readResultFile(path: string, recorderFor: RecorderFor): void {
  const [head = ''] = textOf(path);
  const opening = OPENING.exec(head);
  if (opening?.groups?.xml) readXmlFile(path, recorderFor);
  else if (opening) readJsonFile(path, opening.index, recorderFor);
  else if (/[^\s\0<]/.test(head)) throw new OtherFormat();
  // With one diagnostic on each line, a clean run has no lines.
  else if (!/\.(?:rd)?jsonl$/.test(path)) throw new Error('it is empty');
}
