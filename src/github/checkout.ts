import type { Changes } from '../repo/changes.js';
import { type Diff, gitDiff, oldLineOf, touches } from '../repo/diff.js';
import { driftAround } from '../repo/drift.js';
import { git } from '../repo/git.js';
import { relativeTo } from '../repo/paths.js';
import { Sources } from '../repo/sources.js';
import type { Linker } from '../report/summary/problems.js';
import { urlPath } from '../text/url.js';
import type { Api } from './api.js';
import type { Event } from './event.js';
import { eventDiff } from './event-diff.js';
import { findCheckout } from './find-checkout.js';
import { comparison } from './remote-diff.js';

/** A place as the head commit has it. */
export interface HeadPlace {
  path: string;
  line: number;
  /** False for a line that only the merge commit has, which is shown at its neighbour. */
  exact: boolean;
}

/**
 * Relates the files that were built to the commit that GitHub shows. They differ in two ways: the repository may be
 * in a folder of the workspace, and a pull request is built as merged with its base.
 */
export class Checkout {
  private readonly root: string;
  private readonly prefix: string;
  /** From the head commit to what was built. */
  private drift: Diff = new Map();
  private built?: string;

  constructor(
    private readonly event: Event,
    private readonly api: Api | undefined,
    { workspace, start }: { workspace: string; start: string },
    private readonly tell: (text: string) => void,
  ) {
    this.root = findCheckout(workspace, start, event.repository);
    this.prefix = this.root === workspace ? '' : `${relativeTo(workspace, this.root)}/`;
  }

  readonly repositoryPath = (file: string): string =>
    `${file}/`.startsWith(this.prefix) ? file.slice(this.prefix.length) || '.' : file;

  readonly atHead = (file: string, line: number): HeadPlace => {
    const path = this.repositoryPath(file);
    const { oldPath = path, edits = [] } = this.drift.get(path) ?? {};
    return { path: oldPath, ...oldLineOf(edits, line) };
  };

  readonly permalink: Linker = ({ file, line, endLine }) => {
    const { url, head } = this.event;
    if (file === null || !url || !head) return undefined;
    const [first, last] = [line ?? 1, Math.max(line ?? 1, endLine ?? 1)];
    const [from, to] = [this.atHead(file, first), this.atHead(file, last)];
    const [commit, path, top, bottom] =
      from.exact && to.exact
        ? [head, from.path, from.line, to.line]
        : [this.built, this.repositoryPath(file), first, last];
    // GitHub renders these, and a rendering has no lines.
    const plain = /\.(?:md|markdown|rst|adoc)$/i.test(path) ? '?plain=1' : '';
    return `${url}/blob/${commit}/${urlPath(path)}${line ? `${plain}#L${top}${bottom > top ? `-L${bottom}` : ''}` : ''}`;
  };

  async branch(): Promise<string> {
    return this.event.branch ?? git(this.root, 'branch', '--show-current')?.trim() ?? '';
  }

  /** Also learns how the lines drift, so it must be called before places are asked for. */
  async changes(): Promise<Changes | string> {
    const isWhole = await this.loadDrift();
    const diff = await eventDiff(this.event, this.api, this.root);
    if (typeof diff === 'string') return diff;
    this.estimateDrift(diff, isWhole);
    return {
      hasFile: (file) => diff.has(this.atHead(file, 1).path),
      hasLines: (file, first, last) => {
        const [from, to] = [this.atHead(file, first), this.atHead(file, last)];
        const changed = diff.get(from.path);
        return changed !== undefined && (from.exact || last > first) && touches(changed, from.line, to.line);
      },
    };
  }

  /** Returns whether every file that drifted is known. */
  private async loadDrift(): Promise<boolean> {
    const { name, head, sha, pullNumber } = this.event;
    if (pullNumber === undefined || sha === head) return true;
    const checkedOut = git(this.root, 'rev-parse', 'HEAD')?.trim();
    this.built = checkedOut ?? sha;
    if (this.built === head) return true;
    // On other events GITHUB_SHA is the base branch, which has nothing to do with the pull request's lines.
    const merge =
      name.startsWith('pull_request') && name !== 'pull_request_target' ? sha : this.built !== sha && this.built;
    if (!merge) return true;
    const local = checkedOut && gitDiff(this.root, head, checkedOut);
    const found = local
      ? { diff: local, complete: true }
      : this.api && (await comparison(this.api, head, merge).catch(() => undefined));
    this.drift = found?.diff ?? this.drift;
    return found?.complete ?? false;
  }

  /** Where the comparison has gaps, the pull request's own patch still shows where its lines went. */
  private estimateDrift(diff: Diff, isWhole: boolean): void {
    const sources = new Sources(this.root);
    for (const [path, { patch }] of diff) {
      const drifted = this.drift.get(path);
      const merged = patch && (drifted ? !drifted.edits : !isWhole) && sources.lines(path);
      const edits = merged ? driftAround(patch, merged) : [];
      if (edits.length === 0) continue;
      this.drift.set(path, { oldPath: drifted?.oldPath ?? path, edits });
      this.tell(`upbuild: the API did not say how the base branch changed ${path}, so its lines are estimated`);
    }
  }
}
