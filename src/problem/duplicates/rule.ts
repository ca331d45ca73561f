import type { Entry } from '../entry.js';

/** One way in which an entry can be a duplicate of earlier ones. */
export interface Rule {
  /** For the trace. */
  name: string;
  /** The rule is skipped unless some entry has this source. */
  needs?: Entry['source'];
  /** How many of the earlier entries with the wanted keys are compared. This keeps the work linear. */
  mostCompared: number;
  /** The keys under which later entries find this one. */
  keysOf(entry: Entry): string[];
  /** An earlier entry must have all of these keys to be compared with this one. With none, the rule does not apply. */
  keysWantedBy(entry: Entry): string[];
  /** Those of the earlier entries that this one is a duplicate of. */
  originalsOf(entry: Entry, earlier: Entry[]): Entry[];
  /** What takes the originals' places. */
  join(entry: Entry, originals: [Entry, ...Entry[]]): Entry[];
}
