import { trace } from '../../trace.js';
import { describe, type Entry } from '../entry.js';
import { RESULT_FILE_RULES } from './result-file-rules.js';
import type { Rule } from './rule.js';
import { ALREADY_FOUND, IDENTICAL, RETURNED_BY_FUNCTION, SAME_OUTPUT, TWO_FORMS } from './rules.js';

const RULES = [SAME_OUTPUT, TWO_FORMS, RETURNED_BY_FUNCTION, ...RESULT_FILE_RULES, ALREADY_FOUND, IDENTICAL];
/** This keeps the work linear where thousands of problems share a key. */
const MOST_COMPARED = 200;

/** A place in the list. It is empty once its entry has been replaced. */
interface Slot {
  entry?: Entry;
}

type Index = Map<string, Set<Slot>>;

function slotsWithAll(keys: string[], index: Index): Slot[] {
  const groups = keys.map((key) => index.get(key));
  const [smallest] = groups.toSorted((a, b) => (a?.size ?? 0) - (b?.size ?? 0));
  const slots: Slot[] = [];
  let compared = 0;
  for (const slot of smallest ?? []) {
    if (groups.every((group) => group?.has(slot))) slots.push(slot);
    if (++compared === MOST_COMPARED) break;
  }
  return slots;
}

function apply(rule: Rule, entries: Entry[]): Entry[] {
  if (rule.needs && !entries.some(({ source }) => source === rule.needs)) return entries;
  const slots: Slot[] = [];
  const index: Index = new Map();
  const put = (slot: Slot, entry?: Entry): void => {
    for (const key of slot.entry ? rule.keysOf(slot.entry) : []) index.get(key)?.delete(slot);
    for (const key of entry ? rule.keysOf(entry) : []) index.set(key, (index.get(key) ?? new Set<Slot>()).add(slot));
    slot.entry = entry;
  };
  for (const entry of entries) {
    const candidates = slotsWithAll(rule.keysWantedBy(entry), index);
    const earlier = candidates.flatMap((slot) => slot.entry ?? []);
    const originals = earlier.length > 0 ? rule.originalsOf(entry, earlier) : [];
    if (originals.length === 0) {
      const slot = {};
      slots.push(slot);
      put(slot, entry);
      continue;
    }
    const joined = rule.join(entry, originals as [Entry, ...Entry[]]);
    trace('deduplicate', () => `${rule.name}: ${describe(entry)} | joins ${originals.map(describe).join(' | and ')}`);
    originals.forEach((original, at) => {
      put(candidates[earlier.indexOf(original)] ?? {}, joined[at]);
    });
  }
  return slots.flatMap(({ entry }) => entry ?? []);
}

/** Leaves one entry for each problem, where the first of its duplicates stood. */
export const deduplicate = (entries: Entry[]): Entry[] => RULES.reduce((left, rule) => apply(rule, left), entries);
