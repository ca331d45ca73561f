import { extname } from 'node:path';
import { Fault, messageOf } from '../../fault.js';
import type { Reading } from '../command.js';
import { type Document, Field } from './field.js';
import { searchedDocument } from './key-search.js';

// The parsers are loaded on demand: together they take longer to start than Node itself.
async function parse(file: string, text: string, reading: Reading): Promise<Document> {
  switch (extname(file).toLowerCase()) {
    case '.json':
      return (await import('./json.js')).parseJson(file, text);
    case '.cson':
      return (await import('./cson.js')).parseCson(file, text);
    case '.yaml':
    case '.yml':
      return (await import('./yaml.js')).parseYaml(file, text);
    default:
      return searchedDocument(file, text, await (await import('./script.js')).loadScript(file, text, reading));
  }
}

/** The top-level object of a JSON, CSON, YAML or JavaScript file. */
export async function readDocument(file: string, text: string, reading: Reading): Promise<Field> {
  try {
    const top = Field.topOf(await parse(file, text, reading));
    top.object();
    return top;
  } catch (error) {
    // Nesting deep enough overflows a parser's stack.
    throw error instanceof Fault ? error : new Fault(`cannot be parsed: ${messageOf(error)}`, { file, line: 1 });
  }
}
