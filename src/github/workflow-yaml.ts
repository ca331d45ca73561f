import { isAlias, isScalar, parseDocument, visit } from 'yaml';
import type { Assignment } from '../secret/pasted.js';

/** Every key of a YAML text that has a plain value, at any depth. */
export function assignmentsIn(text: string): Assignment[] {
  const assignments: Assignment[] = [];
  const document = parseDocument(text);
  visit(document, {
    Pair(_, { key, value }) {
      const node = isAlias(value) ? value.resolve(document) : value;
      if (isScalar(node)) assignments.push({ name: String(key), template: String(node.value) });
    },
  });
  return assignments;
}
