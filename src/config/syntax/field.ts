import { Fault, type Position, type Warn } from '../../fault.js';
import { nearest } from '../../text/words.js';
import { refuseUndecoded } from '../file.js';

export type KeyPath = (string | number)[];

/** A parsed file that can say where each of its values is. */
export interface Document {
  file: string;
  value: unknown;
  lineOf(path: KeyPath): number;
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function kindOf(value: unknown): string {
  if (value === undefined || value === null) return 'empty';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'object') return 'an object';
  return typeof value === 'function' ? 'a function' : `'${String(value).slice(0, 60)}'`;
}

/** One value of a document, read as the type that a format expects or refused with its line. */
export class Field {
  constructor(
    private readonly document: Document,
    readonly value: unknown,
    private readonly path: KeyPath = [],
  ) {}

  static topOf(document: Document): Field {
    return new Field(document, document.value);
  }

  /** The line is looked up only if someone asks: in a large file that takes a while. */
  get at(): Position {
    const { document, path } = this;
    return {
      file: document.file,
      get line() {
        return document.lineOf(path);
      },
    };
  }

  get name(): string {
    const steps = this.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`));
    return steps.join('').replace(/^\./, '') || 'the file';
  }

  get absent(): boolean {
    return this.value === undefined || this.value === null;
  }

  refuse(expected: string): never {
    throw new Fault(`${this.name} must be ${expected}, but it is ${kindOf(this.value)}`, this.at);
  }

  object(): Record<string, unknown> {
    return isRecord(this.value) ? this.value : this.refuse('an object with keys');
  }

  get(key: string): Field {
    return new Field(this.document, this.absent ? undefined : this.object()[key], [...this.path, key]);
  }

  entries(): [string, Field][] {
    return this.absent ? [] : Object.keys(this.object()).map((key) => [key, this.get(key)]);
  }

  /** A single value counts as a list of one. */
  items(): Field[] {
    if (!Array.isArray(this.value)) return this.absent ? [] : [this];
    return Array.from(this.value, (item, index) => new Field(this.document, item, [...this.path, index]));
  }

  text(): string | undefined {
    if (this.absent) return undefined;
    if (!['string', 'number', 'boolean'].includes(typeof this.value)) this.refuse('text');
    const text = String(this.value);
    refuseUndecoded(text, () => this.at);
    return text.includes('\0') ? this.refuse('text without a NUL character') : text;
  }

  requiredText(): string {
    const text = this.text();
    if (text?.trim()) return text;
    throw new Fault(`${this.name} is ${text === undefined ? 'missing' : 'empty'}`, this.at);
  }

  texts(): string[] {
    return this.items().flatMap((item) => item.text() ?? []);
  }

  textMap(): Record<string, string> {
    return Object.fromEntries(this.entries().map(([key, field]) => [key, field.text() ?? '']));
  }

  /** Real files have `"true"`, and `true,` in YAML. */
  flag(otherwise: boolean): boolean {
    if (this.absent) return otherwise;
    const word = typeof this.value === 'object' ? '' : String(this.value).trim();
    if (/^(?:true|yes|on|1),?$/i.test(word)) return true;
    return /^(?:false|no|off|0),?$/i.test(word) ? false : this.refuse('true or false');
  }

  callable(): ((...args: unknown[]) => unknown) | undefined {
    if (this.absent) return undefined;
    if (typeof this.value !== 'function') this.refuse('a function, in a .js file');
    return this.value as (...args: unknown[]) => unknown;
  }

  warnOfUnknownKeys(known: readonly string[], warn: Warn): void {
    for (const [key, field] of this.entries().filter(([key]) => key !== '$schema' && !known.includes(key))) {
      warn(`unknown key '${key}' is ignored (the nearest is '${nearest(key, known, 200)}')`, field.at);
    }
  }
}
