import { groupBy } from '../group-by.js';
import { listFiles } from '../repo/files.js';

/** A node of a tree of paths read backwards: the files that end in the segments on the way to it. */
interface Ending {
  files: string[];
  longer?: Map<string | undefined, Ending>;
}

/** The files by their segment at this depth, counted from the end. */
function endingsAt(depth: number, files: string[]): Map<string | undefined, Ending> {
  const groups = groupBy(files, (file) =>
    file
      .toLowerCase()
      .split('/')
      .at(-1 - depth),
  );
  return new Map([...groups].map(([segment, files]) => [segment, { files }]));
}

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
      ending.longer ??= endingsAt(found.length, ending.files);
      ending = ending.longer.get(segment);
      if (!ending) break;
      found.push(ending.files);
    }
    return found;
  }

  has(file: string): boolean {
    return this.endingLike(file).at(-1)?.includes(file) ?? false;
  }
}
