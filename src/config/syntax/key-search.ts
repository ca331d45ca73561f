import { escapeRegExp } from '../../text/regexp.js';
import { lineAt } from '../file.js';
import type { Document, KeyPath } from './field.js';

/**
 * A document whose parser keeps no positions. A value's line is found by looking for each key of its path in turn,
 * which is right unless the file builds its keys or mentions them first in a comment.
 */
export function searchedDocument(file: string, text: string, value: unknown): Document {
  const lineOf = (path: KeyPath): number => {
    let offset = 0;
    let skip = 0;
    for (const step of path) {
      if (typeof step === 'number') {
        skip = step;
        continue;
      }
      const key = new RegExp(String.raw`(?<![\w$])${escapeRegExp(step)}['"]?\s*[:(=]`, 'g');
      const found = [...text.slice(offset).matchAll(key)];
      offset += (found[skip] ?? found.at(-1))?.index ?? 0;
      skip = 0;
    }
    return lineAt(text, offset);
  };
  return { file, value, lineOf };
}
