import type { Place } from '../../matcher.js';

// fill, or fill.constprop.0 after the optimiser has cloned it
const PLAIN = /^(?<name>[A-Za-z_]\w*)(?:\.[\w.]+)?$/;
const SHORTEST_PART = 4;

/** A macro may have pasted a word to either end of the name, as test frameworks do. */
function formsOf(symbol: string): string[] {
  const name = PLAIN.exec(symbol)?.groups?.name;
  if (!name) return symbol.split(/[(<]/, 1)[0]?.match(/\w+/g)?.slice(-2).reverse() ?? [];
  const parts = [name.slice(0, Math.max(0, name.lastIndexOf('_'))), name.slice(name.indexOf('_') + 1)];
  return [name, ...parts.filter((part) => part !== name && part.length >= SHORTEST_PART)];
}

/**
 * What to look for in a file that a tool names without its folder, given the symbols that it defines or uses.
 * Only in C does their absence rule a file out: C++ and Fortran make up names that the source never spells.
 */
export function symbolHints(file: string | undefined, symbols: (string | undefined)[]): Place {
  if (!file || /[\\/]/.test(file)) return {};
  const mentions = symbols.flatMap((symbol) => (symbol ? formsOf(symbol) : []));
  return { mentions, mustMention: mentions.length > 0 && file.endsWith('.c') };
}
