import type { Block } from '../repo/changes.js';
import type { CauseFacts, Evidence, SourceTree } from './evidence.js';
import { declaration, isCode } from './outline.js';

const MOST_NAMES = 20;
// 'total'      `Cart::total'      ‘total’      "shop.cart.total"
const QUOTED = /['"`‘]([\w$.:#/-]+)(?:\(\))?['"`’]/g;
// undefined: total      symbol:   method total(int)      uninitialized constant Shop::Cart
const AFTER_WORDS =
  /(?:undefined:|symbol: +\w+|undefined \w+|constant|Unresolved reference:?|named|found for) +([\w$.:]+)/g;
// cart.total is not a function      cart.Total undefined (type Cart has no …)
const BEFORE_WORDS = /(?<![\w$])([\w$]+)\)? (?:is not (?:defined|a function|a constructor)|undefined \()/g;
// int total(int tax);
const PROTOTYPE = /^(\w[\w *]*[ *]\w+\(.*\));$/;

function quotedNames(text: string): string[] {
  const quoted = [QUOTED, AFTER_WORDS, BEFORE_WORDS].flatMap((pattern) => [...text.matchAll(pattern)]);
  const names = quoted.flatMap(([, path = '']) => /(?<![\w$])[A-Za-z_$][\w$]+$/.exec(path)?.[0] ?? []);
  return [...new Set(names)].slice(0, MOST_NAMES);
}

/** The changed lines that declare or remove a name that the error quotes. */
export function byName({ text }: CauseFacts, blocks: Block[], sources: SourceTree): Evidence[] {
  return quotedNames(text).flatMap((name) => {
    const word = `(?<![\\w$])${name.replaceAll('$', '\\$')}(?![\\w$])`;
    const [mention, variable] = [new RegExp(word), new RegExp(`^(?:\\w[\\w *]* )?${word} *(?::[^=]+)?=(?!=)`)];
    const mentions = (line: string): boolean => mention.test(line) && isCode(line);
    const imports = (line: string): boolean => mentions(line) && /^\s*(?:import|from|use|using)\b/.test(line);
    const declares = (line: string, index: number, lines: string[]): boolean =>
      mentions(line) &&
      (variable.test(line) || declaration([line.replace(PROTOTYPE, '$1 {'), lines[index + 1] ?? '{'])?.name === name);

    return blocks.flatMap((block): Evidence[] => {
      const { file, line, removed, added } = block;
      const index = added.findIndex(declares);
      if (index >= 0) return [{ block, line: line + index, reason: `it declares \`${name}\`, which the error names` }];
      if (!removed.some(mentions) || added.some(mentions)) return [];
      const now = sources.lines(file);
      const isMoved = blocks.some((other) => other.file === file && other.added.some(declares));
      // A field or a key has no common form of declaration, so there the file must have lost the name altogether.
      const isGone =
        (removed.some(declares) && !isMoved) ||
        (removed.some(imports) && !now?.some(imports)) ||
        now?.some(mentions) === false;
      return isGone ? [{ block, line, reason: `it removes \`${name}\`, which the error names` }] : [];
    });
  });
}
