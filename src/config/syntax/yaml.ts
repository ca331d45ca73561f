import { isMap, isNode, isScalar, LineCounter, parseDocument, Scalar, visit } from 'yaml';
import { Fault, messageOf } from '../../fault.js';
import type { Document, KeyPath } from './field.js';

const MOST_ALIASES = 1000;

export function parseYaml(file: string, text: string): Document {
  const lineCounter = new LineCounter();
  // A last `---` opens a document with nothing in it.
  const yaml = parseDocument(text.trimEnd().endsWith('\n---') ? text.trimEnd().slice(0, -3) : text, {
    lineCounter,
    merge: true,
    prettyErrors: false,
    logLevel: 'error',
  });
  const lineAt = (offset: number): number => lineCounter.linePos(Math.min(offset, text.trimEnd().length)).line || 1;

  const [error] = yaml.errors;
  if (error) {
    const inPlaceholder = /^\{[A-Z_]+\}$/.test(text.slice(0, error.pos[0]).split(/\s/).at(-1) ?? '');
    const cause = error.code === 'MULTIPLE_DOCS' ? 'the file has more than one document' : error.message;
    const hint = inPlaceholder ? '; quote a value that starts with a placeholder' : '';
    throw new Fault(`invalid YAML: ${cause}${hint}`, { file, line: lineAt(error.pos[0]) });
  }

  visit(yaml, {
    // `1.10` and `010` are meant as they are written.
    Scalar(_, node) {
      if (typeof node.value === 'number') node.value = node.source;
    },
    // To YAML, an unquoted `{PROJECT_PATH}` is a map with one empty key.
    Map(_, { range }) {
      const source = range && range[1] - range[0] < 40 ? text.slice(range[0], range[1]) : '';
      return /^\{[A-Z_]+\}$/.test(source) ? Object.assign(new Scalar(source), { range }) : undefined;
    },
    Alias(_, node) {
      if (node.resolve(yaml)) return;
      throw new Fault(`invalid YAML: *${node.source} is not a known alias; quote a value that starts with *`, {
        file,
        line: lineAt(node.range?.[0] ?? 0),
      });
    },
  });

  const lineOf = (path: KeyPath): number => {
    const parent = yaml.getIn(path.slice(0, -1), true);
    const key = isMap(parent) && parent.items.find((item) => isScalar(item.key) && item.key.value === path.at(-1))?.key;
    const node = key || yaml.getIn(path, true);
    if (isNode(node) && node.range) return lineAt(node.range[0]);
    return path.length > 0 ? lineOf(path.slice(0, -1)) : 1;
  };

  try {
    return { file, value: yaml.toJS({ maxAliasCount: MOST_ALIASES }), lineOf };
  } catch (thrown) {
    const tooMany = messageOf(thrown).includes('alias count');
    const cause = tooMany ? `its aliases expand past the limit of ${MOST_ALIASES}` : messageOf(thrown);
    throw new Fault(`invalid YAML: ${cause}`, { file, line: 1 });
  }
}
