const MOST_OPEN = 64;

interface Open {
  tool: string;
  paths: readonly string[];
  level: number;
}

/** The folders that tools have entered and not left. Under `make -j` there are several at once. */
export class OpenFolders {
  private open: Open[] = [];

  /** Only make nests, and has levels. The others need not say when they leave, so a new folder replaces their last. */
  enter(tool: string, paths: readonly string[], makeLevel?: number): void {
    if (makeLevel === undefined) this.close(tool);
    const level = makeLevel ?? (this.open.at(-1)?.level ?? -1) + 0.5;
    this.open = [...this.open.slice(1 - MOST_OPEN), { tool, paths, level }];
  }

  leave(path: string): void {
    const left = this.open.findLast(({ paths }) => paths[0] === path);
    if (left) this.open = this.open.filter((open) => open !== left && open.level !== left.level + 0.5);
  }

  close(tool: string): void {
    this.open = this.open.filter((open) => open.tool !== tool);
  }

  /** Groups of equally likely folders. A tool that has started a deeper one is less likely to be the one that prints. */
  ranked(): string[][] {
    const isWaiting = (parent: Open): boolean => {
      const alone = this.open.every((other) => other === parent || other.level !== parent.level);
      const isInside = ({ paths }: Open): boolean => paths[0]?.startsWith(parent.paths[0] ?? '') ?? false;
      return this.open.some((other) => other.level > parent.level && (alone || isInside(other)));
    };
    const waiting = this.open.filter(isWaiting).reverse();
    const working = this.open.filter((open) => !waiting.includes(open)).flatMap(({ paths }) => paths);
    return working.length > 0 ? [[...new Set(working)], ...waiting.map(({ paths }) => [...paths])] : [];
  }
}
