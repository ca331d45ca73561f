import { lineStart, type Piece } from './window.js';

const ANNOUNCEMENT =
  /(?:^|[\s/\\])(?<tool>[\w.-]{1,40})(?:\[(?<level>\d+)\])?: (?<verb>Entering|Leaving) directory [`'‘"](?<path>.+)['’"] ?$/;
const VERBS = ['Entering ', 'Leaving '];
const MOST_OPEN = 64;

/** Folders to try a relative path against: groups of equally likely ones, the likeliest group first. */
export type Announced = readonly (readonly string[])[];

interface Open {
  tool: string;
  path: string;
  level: number;
}

/** Colons are rare in most logs, and a search for one character is the quickest there is. */
function nextAnnouncement(text: string, from: number): number {
  let at = text.indexOf(':', from);
  while (at >= 0 && !(text[at + 1] === ' ' && VERBS.some((verb) => text.startsWith(verb, at + 2)))) {
    at = text.indexOf(':', at + 1);
  }
  return at;
}

/** Follows the `Entering directory` lines of make, ninja, waf and upbuild. Under `make -j` several are open at once. */
export class Folders {
  private open: Open[] = [];
  private current: Announced = [];

  /** What is announced before the pieces and after each change in them. */
  follow(pieces: Piece[]): { start: number; announced: Announced }[] {
    const changes = [{ start: 0, announced: this.current }];
    for (const { text, offset } of pieces) {
      for (let at = nextAnnouncement(text, 0); at >= 0; ) {
        const end = text.indexOf('\n', at);
        const groups = ANNOUNCEMENT.exec(text.slice(lineStart(text, at), end))?.groups;
        if (groups) {
          const { tool = '', path = '', level, verb } = groups;
          if (verb === 'Leaving') this.leave(path);
          else this.enter(tool, path, level);
          this.current = this.rank();
          changes.push({ start: offset + at, announced: this.current });
        }
        at = nextAnnouncement(text, end);
      }
    }
    return changes;
  }

  private enter(tool: string, path: string, makeLevel: string | undefined): void {
    // Only make nests. The others need not say when they leave, so a new folder of theirs replaces the last.
    const nests = makeLevel !== undefined || /make/i.test(tool);
    if (!nests) this.open = this.open.filter((open) => open.tool !== tool);
    const level = nests ? Number(makeLevel ?? 0) : (this.open.at(-1)?.level ?? -1) + 0.5;
    this.open = [...this.open.slice(1 - MOST_OPEN), { tool, path, level }];
  }

  private leave(path: string): void {
    const left = this.open.findLast((open) => open.path === path);
    if (left) this.open = this.open.filter((open) => open !== left && open.level !== left.level + 0.5);
  }

  /** A make that has started a deeper one is less likely to be the one that prints. */
  private rank(): Announced {
    const isWaiting = (parent: Open): boolean => {
      const alone = this.open.every((other) => other === parent || other.level !== parent.level);
      return this.open.some(({ level, path }) => level > parent.level && (alone || path.startsWith(parent.path)));
    };
    const waiting = this.open.filter(isWaiting).reverse();
    const working = this.open.filter((open) => !waiting.includes(open));
    return [[...new Set(working.map(({ path }) => path))], ...waiting.map(({ path }) => [path])];
  }
}
