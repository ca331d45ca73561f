import cson from 'cson-parser';
import { Fault, messageOf } from '../../fault.js';
import type { Document } from './field.js';
import { searchedDocument } from './key-search.js';

export function parseCson(file: string, text: string): Document {
  // The editor's own config opens with this key, which people type without the quotes that CoffeeScript needs.
  const quoted = text.replace(/^((?:[ \t]*(?:#.*)?\r?\n)*)\*(?=[ \t]*:)/, '$1"*"');
  try {
    // CoffeeScript has no syntax tree for a file with nothing in it.
    return searchedDocument(file, text, /^[ \t]*[^#\s]/m.test(text) ? cson.parse(quoted) : undefined);
  } catch (error) {
    const cause = messageOf(error);
    const { location } = error as { location?: { first_line: number } };
    const line = location ? location.first_line + 1 : Number(/on line (\d+)/.exec(cause)?.[1] ?? 1);
    throw new Fault(`invalid CSON: ${cause.replace(/^Syntax error on line \d+, column \d+: /, '')}`, { file, line });
  }
}
