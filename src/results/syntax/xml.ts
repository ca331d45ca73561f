import { Parser } from 'saxen';
import { decodeEntities } from '../../text/entities.js';
import { countLines, Damage } from './damage.js';

export class XmlElement {
  readonly children: XmlElement[] = [];
  text = '';
  /** False if the file breaks off inside it. */
  isClosed = false;

  constructor(
    /** Without its namespace. */
    readonly name: string,
    private readonly attributes: Partial<Record<string, string>>,
    readonly parent: XmlElement | undefined,
  ) {}

  /** Undefined if it is missing or empty. */
  attribute(name: string): string | undefined {
    const value = this.attributes[name];
    return value ? decodeEntities(value) : undefined;
  }

  number(name: string): number | undefined {
    const value = Number.parseInt(this.attributes[name] ?? '', 10);
    return Number.isNaN(value) ? undefined : value;
  }

  child(name: string): XmlElement | undefined {
    return this.children.find((child) => child.name === name);
  }

  childrenNamed(...names: string[]): XmlElement[] {
    return this.children.filter(({ name }) => names.includes(name));
  }

  /** The texts of the children that have one of these names, joined. */
  textOf(...names: string[]): string {
    return this.childrenNamed(...names)
      .map(({ text }) => text)
      .join('\n');
  }

  /** The nearest first. */
  get ancestors(): XmlElement[] {
    const found: XmlElement[] = [];
    for (let parent = this.parent; parent; parent = parent.parent) found.push(parent);
    return found;
  }
}

export interface XmlDocument {
  /** All of them, in the order in which they open. The first is the root. */
  elements: XmlElement[];
  damage?: Damage;
}

/** Parses as much as is valid. It stops at once at a root that is not wanted, as coverage reports can be large. */
export function parseXml(text: string, isWanted: (root: XmlElement) => boolean): XmlDocument | undefined {
  const elements: XmlElement[] = [];
  const unwanted = new Error('the root is not wanted');
  let open: XmlElement | undefined;
  const addText = (more: string): void => {
    if (open) open.text += more;
  };
  const parser = new Parser()
    .on('openTag', (name, getAttributes) => {
      open = new XmlElement(name.slice(name.indexOf(':') + 1), getAttributes(), open);
      if (elements.push(open) === 1 && !isWanted(open)) throw unwanted;
      open.parent?.children.push(open);
    })
    .on('closeTag', () => {
      if (open) open.isClosed = true;
      open = open?.parent;
    })
    .on('text', (more) => addText(decodeEntities(more)))
    .on('cdata', addText)
    .on('error', ({ message }, getContext) => {
      throw new Damage(message, getContext().line + 1);
    });

  try {
    parser.write(text);
    if (open || elements.length === 0) throw new Damage('unexpected end of file', countLines(text));
    parser.end();
    return { elements };
  } catch (thrown) {
    if (thrown === unwanted) return undefined;
    if (thrown instanceof Damage) return { elements, damage: thrown };
    throw thrown;
  }
}
