import type { Window } from '../output/window.js';
import type { Finding } from './matcher.js';

/** A finding, and the part of the whole clean output that it came from. */
export interface Sighting {
  finding: Finding;
  matcher: string;
  builtIn: boolean;
  /** Whether the output calls itself a warning, which decides between an error pattern and a warning pattern. */
  saysWarning?: boolean;
  /** No later pattern may report the same line of output. */
  ownsLine?: boolean;
  /** The pattern captured no message, so the output stands in for one. */
  lacksMessage?: boolean;
  /** A built-in matcher that read the same output knows better. */
  correctable?: boolean;
  start: number;
  end: number;
}

/** Searches one command's output, a window after another. */
export type Scanner = (window: Window) => Sighting[];
