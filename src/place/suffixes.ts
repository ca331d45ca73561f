import { listFiles } from '../repo/files.js';

/** A node of a tree of paths read backwards: the files that end in the segments on the way to it. */
interface Ending {
  files: string[];
  longer?: Map<string, Ending>;
}

const segmentFromEnd = (path: string, depth: number): string | undefined => path.split('/').at(-1 - depth);

/** The repository's files by their endings, whatever the case. Nothing is listed or sorted until it is asked for. */
export class SuffixIndex {
  private all?: Ending;

  constructor(private readonly root: string) {}

  /** Entry N holds the files that share the path's last N + 1 segments. */
  endingLike(path: string): string[][] {
    this.all ??= { files: listFiles(this.root) };
    const found: string[][] = [];
    let ending: Ending | undefined = this.all;
    for (const segment of path.toLowerCase().split('/').reverse()) {
      ending = this.longerThan(ending, found.length).get(segment);
      if (!ending) break;
      found.push(ending.files);
    }
    return found;
  }

  has(file: string): boolean {
    return this.endingLike(file).at(-1)?.includes(file) ?? false;
  }

  private longerThan(ending: Ending, depth: number): Map<string, Ending> {
    if (ending.longer) return ending.longer;
    ending.longer = new Map();
    for (const file of ending.files) {
      const segment = segmentFromEnd(file, depth)?.toLowerCase();
      if (segment === undefined) continue;
      const known = ending.longer.get(segment);
      if (known) known.files.push(file);
      else ending.longer.set(segment, { files: [file] });
    }
    return ending.longer;
  }
}
