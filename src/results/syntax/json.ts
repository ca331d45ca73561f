import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { orUndefined } from '../../fault.js';
import { countLines, Damage } from './damage.js';

/** A value that another tool wrote. Whatever is missing or of the wrong type reads as nothing. */
export class Json {
  constructor(private readonly value: unknown) {}

  get(...path: (string | number)[]): Json {
    let { value } = this;
    for (const key of path) value = Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined;
    return new Json(value);
  }

  get exists(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  get number(): number | undefined {
    const number = typeof this.value === 'string' ? Number.parseInt(this.value, 10) : this.value;
    return Number.isInteger(number) ? Number(number) : undefined;
  }

  get isFalse(): boolean {
    return this.value === false;
  }

  get items(): Json[] {
    return Array.isArray(this.value) ? this.value.map((item) => new Json(item)) : [];
  }
}

export interface JsonText {
  documents: Json[];
  damage?: Damage;
}

const strictly = (text: string): Json | undefined => orUndefined(() => new Json(JSON.parse(text)));

function eachLine(text: string): JsonText {
  const result: JsonText = { documents: [] };
  for (const [index, line] of text.split('\n').entries()) {
    const document = strictly(line);
    if (document) result.documents.push(document);
    else if (line.trim()) result.damage ??= new Damage('the line is not JSON', index + 1);
  }
  return result;
}

function leniently(text: string): JsonText {
  const errors: ParseError[] = [];
  const documents = [new Json(parse(text, errors, { allowTrailingComma: true }))];
  const [first] = errors;
  if (!first) return { documents };
  const cause = printParseErrorCode(first.error).replace(/\B[A-Z]/g, ' $&');
  return { documents, damage: new Damage(cause.toLowerCase(), countLines(text.slice(0, first.offset))) };
}

/** Reads one document, a list of them, one on each line, or as much of a damaged one as there is. */
export function parseJsonDocuments(file: string, from: number): JsonText {
  const text = '\n'.repeat(countLines(file.slice(0, from)) - 1) + file.slice(from).trimStart();
  const whole = strictly(text);
  if (whole) return { documents: whole.items.length > 0 ? whole.items : [whole] };
  const isDocument = (line: string): boolean => line.startsWith('{') && strictly(line) !== undefined;
  return text.trimStart().split(/\n+/, 2).some(isDocument) ? eachLine(text) : leniently(text);
}
