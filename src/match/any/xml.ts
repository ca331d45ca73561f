import { Parser } from 'saxen';
import { decodeEntities } from '../../text/entities.js';

/** An element's attributes, its `text`, and its children by name. A child that has only text is that text. */
type Element = Record<string, unknown>;

/** Past this, an element that has not closed was only quoted. */
const MOST_LINES_OF_TEXT = 200;
// <?xml version="1.0"?>      <issues format="4">
const OPENING = /^\s*<(?:\?xml|[A-Za-z][\w:.-]*(?=[\s>/]|$))/;
// The parser does not take `line = "12"`.
const LOOSE_EQUALS = /(?<=\w) ?= ?(?=")/g;

function addChild(parent: Element, name: string, child: Element): void {
  const siblings = parent[name];
  if (Array.isArray(siblings)) siblings.push(child);
  else parent[name] = Object.keys(child).join() === 'text' ? child.text : [child];
}

/** The element that opens on line `at`, as far as it is well formed, and the first line below that. */
export function xmlAt(lines: readonly string[], at: number): { value: unknown; end: number } | undefined {
  if (!OPENING.test(lines[at] ?? '')) return undefined;
  const document: Element = Object.create(null);
  const open: { name: string; element: Element }[] = [];
  const innermost = (): Element => open.at(-1)?.element ?? document;
  let isOver = false;
  const addText = (text: string): void => {
    if (text.trim()) innermost().text = `${innermost().text ?? ''} ${text.trim()}`.trim();
  };
  const close = (): void => {
    const closed = open.pop();
    if (closed) addChild(innermost(), closed.name, closed.element);
    isOver ||= open.length === 0;
  };
  const parser = new Parser()
    .on('openTag', (name, getAttributes) => {
      const element: Element = Object.create(null);
      for (const [key, value] of Object.entries(getAttributes())) {
        element[/^file$/i.test(name) && key === 'name' ? 'file' : key] = decodeEntities(value);
      }
      open.push({ name, element });
    })
    .on('closeTag', close)
    .on('text', (text) => addText(decodeEntities(text)))
    .on('cdata', addText)
    .on('error', () => {
      isOver = true;
    });

  let end = at;
  for (let lastTag = at; !isOver && end < lines.length && end - lastTag < MOST_LINES_OF_TEXT; end++) {
    const line = lines[end] ?? '';
    if (line.includes('<')) lastTag = end;
    parser.write(`${line.replace(LOOSE_EQUALS, '=')}\n`);
  }
  while (open.length > 0) close();
  return { value: document, end };
}
