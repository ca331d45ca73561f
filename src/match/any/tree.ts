// Finds the problems in parsed JSON or XML, whatever its schema.
import { addField, type Fields } from './fields.js';

const MOST_DEPTH = 12;
const MOST_DEPTH_OF_A_RECORD = 3;
const PLACES = /^(?:loc|label|span)/i;
/** What belongs to a problem, and may look like one. */
const ASIDES = /^(?:end|fix|suggest|related|note|children|codeflow|trace)/i;
const OF_A_LOGGER = /^(?:@?time(?:stamp)?|ts|caller|logger)$/i;

type Node = Record<string, unknown>;

const isNode = (value: unknown): value is Node => typeof value === 'object' && value !== null;

/** A node's own values count first, then those of the nodes in it, such as `location` and its `start`. */
function flattened(node: Node, name: string, fields: Fields, depth: number): Fields {
  const entries = Object.entries(node);
  for (const [key, value] of entries) {
    if (value !== null && !isNode(value) && !addField(fields, key, String(value))) {
      addField(fields, name + key, String(value));
    }
  }
  for (const [key, value] of depth > 0 ? entries : []) {
    const inner = Array.isArray(value) && (value.length === 1 || PLACES.test(key)) ? value[0] : value;
    if (isNode(inner) && !Array.isArray(inner) && !ASIDES.test(key)) flattened(inner, key, fields, depth - 1);
  }
  return fields;
}

/** The innermost nodes with a line and a message. A file is named by the node, one around it, or the key above it. */
export function recordsIn(node: unknown, file?: string, depth = 0): Fields[] {
  if (!isNode(node) || depth > MOST_DEPTH) return [];
  const around = flattened(node, '', {}, 0).file ?? file;
  const inner = Object.entries(node)
    .filter(([key]) => /\.[a-z]/i.test(key) || !(PLACES.test(key) || ASIDES.test(key)))
    .flatMap(([key, value]) => recordsIn(value, /\.[a-z]/i.test(key) ? key : around, depth + 1));
  if (inner.length > 0 || Array.isArray(node)) return inner;
  const whole = flattened(node, '', {}, MOST_DEPTH_OF_A_RECORD);
  const isLogged = whole.column === undefined && Object.keys(node).some((key) => OF_A_LOGGER.test(key));
  return whole.line && whole.message && !isLogged ? [{ file, ...whole }] : [];
}
