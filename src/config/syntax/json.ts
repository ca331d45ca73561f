import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { Fault } from '../../fault.js';
import { lineAt } from '../file.js';
import type { Document, KeyPath } from './field.js';

const CAUSES: Record<string, string> = {
  CloseBraceExpected: "a '}' is missing",
  CloseBracketExpected: "a ']' is missing",
  EndOfFileExpected: 'there is more text after the end of the document',
  InvalidSymbol: 'unexpected text; names and strings need double quotes',
  InvalidEscapeCharacter: 'invalid escape in a string; write a backslash as \\\\',
  UnexpectedEndOfString: 'a string is never closed',
};

function toValue(node: Node, text: string): unknown {
  const children = node.children ?? [];
  // `1.10` is a version more often than it is a number.
  if (node.type === 'number') return text.slice(node.offset, node.offset + node.length);
  if (node.type === 'array') return children.map((child) => toValue(child, text));
  if (node.type !== 'object') return node.value;
  return Object.fromEntries(
    children.map(({ children: [key, value] = [] }) => [key?.value, value && toValue(value, text)]),
  );
}

export function parseJson(file: string, text: string): Document {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (error) {
    const code = printParseErrorCode(error.error);
    const cause = text.trim() ? (CAUSES[code] ?? code.replace(/\B[A-Z]/g, ' $&').toLowerCase()) : 'the file is empty';
    throw new Fault(`invalid JSON: ${cause}`, { file, line: lineAt(text.trimEnd(), error.offset) });
  }
  const lineOf = (path: KeyPath): number => {
    const node = root && findNodeAtLocation(root, path);
    if (!node) return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
    return lineAt(text, node.parent?.type === 'property' ? node.parent.offset : node.offset);
  };
  return { file, value: root && toValue(root, text), lineOf };
}
