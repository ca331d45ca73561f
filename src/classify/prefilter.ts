import { once } from '../once.js';
import { precompiled } from '../text/regexp.js';
import { DIAGNOSTIC, ERROR, FATAL, TROUBLE_WORD } from './errors.js';
import { FAILED_TEST, NUMBERED } from './failed-tests.js';

/** The full search reads 70 MB a second, so a quicker one takes over after this many characters. */
const SEARCHED_IN_FULL = 8 * 1024 * 1024;
const LONGEST_SIGN = 12;

/** V8 searches a page faster for each rule apart, and a single line faster for all of them at once. */
const SHORTEST_PAGE = 1000;

/** The mark after a word is part of the sign, so that `error:` is counted apart from `-Werror`. */
const searchFor = (...rules: RegExp[]): RegExp =>
  new RegExp(`(?:${rules.map(({ source }) => source).join('|')})[:!\\]]?`, 'gim');

/** A rule that spells a word of trouble is left out, as that word finds its lines. */
function allRules(): RegExp[] {
  const rules = [DIAGNOSTIC, ERROR, FAILED_TEST, NUMBERED].flatMap((group) => Object.values(group));
  return [TROUBLE_WORD, ...Object.values(FATAL), ...rules.filter(({ source }) => !TROUBLE_WORD.test(source))];
}

const lineSearch = once(() => [precompiled(searchFor(...allRules()))]);
const fullSearch = once(() => allRules().map((rule) => searchFor(rule)));
const quickSearch = once(() => [TROUBLE_WORD, FATAL.diskFull, FATAL.crash].map((rule) => searchFor(rule)));

/** Picks the parts of a long output that are worth keeping and classifying. */
export class TroubleFilter {
  private readonly seen = new Map<string, number>();
  private searched = 0;

  /** Each sign lets a text pass only so many `times`, so that a log's everyday errors cannot crowd out a rare one. */
  constructor(private readonly times: number) {}

  /** Takes one line or many. */
  passes(text: string): boolean {
    const pageSearch = this.searched < SEARCHED_IN_FULL ? fullSearch : quickSearch;
    const searches = text.length < SHORTEST_PAGE ? lineSearch() : pageSearch();
    this.searched += text.length;
    // Most lines have no sign, and this test allocates nothing.
    if (!searches.some((search) => text.search(search) >= 0)) return false;
    const found = searches.flatMap((search) => text.match(search) ?? []);
    const signs = new Set(found.map((sign) => sign.slice(-LONGEST_SIGN).replace(/\d+/g, '0')));
    const rare = [...signs].filter((sign) => (this.seen.get(sign) ?? 0) < this.times);
    for (const sign of rare) this.seen.set(sign, (this.seen.get(sign) ?? 0) + 1);
    return rare.length > 0;
  }
}
