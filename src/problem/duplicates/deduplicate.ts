import { trace } from '../../trace.js';
import { describe, type Entry } from '../entry.js';
import { RESULT_FILE_RULES } from './result-file-rules.js';
import type { Rule } from './rule.js';
import {
  ABORTED_BY_ASSERTION,
  ALREADY_FOUND,
  IDENTICAL,
  RETURNED_BY_FUNCTION,
  SAME_OUTPUT,
  TWO_FORMS,
} from './rules.js';

const RULES = [
  SAME_OUTPUT,
  TWO_FORMS,
  RETURNED_BY_FUNCTION,
  ABORTED_BY_ASSERTION,
  ...RESULT_FILE_RULES,
  ALREADY_FOUND,
  IDENTICAL,
];

/** A place in the list. It is empty once its entry has been replaced. */
interface Slot {
  entry?: Entry;
  keys: string[];
}

/** Finds entries by their keys. */
class Index {
  private readonly groups = new Map<string, Slot[]>();

  constructor(private readonly rule: Rule) {}

  put(slot: Slot, entry?: Entry): void {
    const keys = entry ? [...new Set(this.rule.keysOf(entry))] : [];
    for (const key of slot.keys) {
      const group = keys.includes(key) ? undefined : this.groups.get(key);
      group?.splice(group.indexOf(slot), 1);
    }
    for (const key of keys) {
      if (slot.keys.includes(key)) continue;
      const group = this.groups.get(key);
      if (group) group.push(slot);
      else this.groups.set(key, [slot]);
    }
    slot.entry = entry;
    slot.keys = keys;
  }

  candidatesFor(entry: Entry): Slot[] {
    const wanted = this.rule.keysWantedBy(entry);
    const [smallest = []] = wanted.map((key) => this.groups.get(key) ?? []).sort((a, b) => a.length - b.length);
    return smallest.slice(0, this.rule.mostCompared).filter(({ keys }) => wanted.every((key) => keys.includes(key)));
  }
}

function apply(rule: Rule, entries: Entry[]): Entry[] {
  if (rule.needs && !entries.some(({ source }) => source === rule.needs)) return entries;
  const slots: Slot[] = [];
  const index = new Index(rule);
  for (const entry of entries) {
    const candidates = index.candidatesFor(entry);
    const earlier = candidates.map((slot) => slot.entry as Entry);
    const originals = earlier.length > 0 ? rule.originalsOf(entry, earlier) : [];
    if (originals.length === 0) {
      const slot = { entry, keys: [] };
      slots.push(slot);
      index.put(slot, entry);
      continue;
    }
    const joined = rule.join(entry, originals as [Entry, ...Entry[]]);
    trace('deduplicate', () => `${rule.name}: ${describe(entry)} | joins ${originals.map(describe).join(' | and ')}`);
    for (const [at, original] of originals.entries())
      index.put(candidates[earlier.indexOf(original)] as Slot, joined[at]);
  }
  return slots.map(({ entry }) => entry).filter((entry) => entry !== undefined);
}

/** Leaves one entry for each problem, where the first of its duplicates stood. */
export const deduplicate = (entries: Entry[]): Entry[] => RULES.reduce((left, rule) => apply(rule, left), entries);
