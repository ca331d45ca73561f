import { statSync } from 'node:fs';
import type { Recorder } from './format.js';
import { JSON_FORMATS, XML_FORMATS } from './formats/index.js';
import { textOf } from './syntax/file-text.js';
import { readJson } from './syntax/json.js';
import { readXml } from './syntax/xml.js';

const LARGEST_JSON = 256 * 1024 * 1024;

/** The file may be sound, but is of another kind. */
export class OtherFormat extends Error {
  constructor() {
    super('it is not JUnit, TRX, Checkstyle, SARIF or rdjson');
  }
}

type RecorderFor = (format: { name: string; holdsTests?: boolean }) => Recorder;

function firstCharacter(path: string): string | undefined {
  for (const chunk of textOf(path)) {
    const text = chunk.trimStart();
    if (text) return text[0];
  }
  return undefined;
}

function readXmlFile(path: string, recorderFor: RecorderFor): void {
  readXml(textOf(path), (root) => {
    const format = XML_FORMATS.find(({ roots }) => roots.includes(root));
    if (!format) throw new OtherFormat();
    return { records: format.records, read: format.reader(recorderFor(format)) };
  });
}

function readJsonFile(path: string, recorderFor: RecorderFor): void {
  if (statSync(path).size > LARGEST_JSON) throw new Error('it is larger than 256 MiB, the limit for JSON');
  const { documents, damage } = readJson([...textOf(path)].join('').replace(/^\uFEFF+/, ''));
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
  const first = firstCharacter(path);
  if (first === '{' || first === '[') readJsonFile(path, recorderFor);
  // A tool that writes its report to the output may have printed something before it.
  else if (first !== undefined) readXmlFile(path, recorderFor);
  // With one diagnostic on each line, a clean run has no lines.
  else if (!/\.(?:rd)?jsonl$/.test(path)) throw new Error('it is empty');
}
