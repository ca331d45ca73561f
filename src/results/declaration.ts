// A failure may have no frame in the repository, as after a timeout. It then goes to where the test is declared.
import type { Place } from '../match/matcher.js';
import type { Origin } from '../place/candidates.js';
import type { Locator } from '../place/locator.js';
import type { TestCase } from './format.js';

const EXTENSIONS = ['java', 'kt', 'py', 'scala', 'groovy', 'cs', 'php'];
/** In these languages, folders need not follow a class's full name. */
const NAMED_AFTER_CLASS = ['cs', 'fs', 'vb', 'swift'];

const LONGEST_NAME = 300;

/** `sums` of `Shop.CartTests.sums(1.5)`, `sums[3]` or `cart > sums` */
function ownName({ name }: TestCase): string {
  const [plain = ''] = name.split(/[([]| with data set /, 1);
  return (plain.split(plain.includes(' ') ? ' > ' : /\.|::/).at(-1) ?? '').trim();
}

/** The files that a group may stand for: `com.acme.CartTest$Empty`, `tests.test_cart.TestEmpty`, or a path. */
function filesOf(group: string): string[] {
  if (!/^[\p{L}\w$+]+(?:\.[\p{L}\w$+]+)*$/u.test(group)) return [group];
  const segments = group.replace(/[$+].*/, '').split('.');
  const path = segments.join('/');
  const module = segments.slice(0, -1).join('/');
  return [
    group,
    ...EXTENSIONS.map((extension) => `${path}.${extension}`),
    `${module}.py`,
    ...NAMED_AFTER_CLASS.map((extension) => `${segments.at(-1)}.${extension}`),
  ];
}

function lineWith(word: string, lines: readonly string[]): number | undefined {
  const isWhole = (text: string): boolean => {
    const at = text.indexOf(word);
    return at >= 0 && !/\w/.test(text.charAt(at - 1) + text.charAt(at + word.length));
  };
  return lines.findIndex(isWhole) + 1 || undefined;
}

/** Jest, Mocha and RSpec put the titles of a test's groups before its own, so the source has only the end of its name. */
function lineWithTitle(name: string, lines: readonly string[]): number | undefined {
  for (const { index } of name.slice(0, LONGEST_NAME).matchAll(/(?<= )\S/g)) {
    const quoted = [...`'"\``].map((quote) => quote + name.slice(index) + quote);
    const line = lines.findIndex((text) => quoted.some((title) => text.includes(title))) + 1;
    if (line > 0) return line;
  }
  return undefined;
}

export function declarationOf(test: TestCase, locator: Locator, origin: Origin): Place | undefined {
  const word = ownName(test);
  const stated: Place[] = test.file ? [{ file: test.file, line: test.line }] : [];
  const guessed = filesOf(test.group)
    .filter((file) => file.includes('.') && locator.hasNameOf(file))
    .map((file): Place => ({ file, mentions: [word] }));
  for (const place of [...stated, ...guessed]) {
    const { file } = locator.locate(place, origin);
    if (file === null) continue;
    const lines = locator.linesOf(file);
    return { ...place, line: place.line || (word && lineWith(word, lines)) || lineWithTitle(test.name, lines) };
  }
  return undefined;
}
