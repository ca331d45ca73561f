import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Warn } from '../fault.js';
import { once } from '../once.js';
import { type Options, readsRun } from '../options/options.js';
import { scratchPath } from '../process/scratch.js';
import { type Block, blocksOf, type Changes, changesIn } from '../repo/changes.js';
import { pathInCheckout } from '../repo/checkout-record.js';
import { type Diff, newLineOf, oldLineOf } from '../repo/diff.js';
import { currentBranch } from '../repo/git.js';
import { relativeTo } from '../repo/paths.js';
import type { Linker } from '../report/summary/problems.js';
import { urlPath } from '../text/url.js';
import type { Api } from './api.js';
import { type Built, builtIn } from './built.js';
import { changeOf, changeOfRun, type PullOrPush } from './change.js';
import type { Event } from './event.js';
import { eventDiff } from './event-diff.js';
import { type Found, findCheckout } from './find-checkout.js';
import { estimateDrift, headDrift } from './head-drift.js';
import type { Inputs } from './inputs.js';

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
  /** The repository's top, from the workspace. */
  readonly path: string;
  readonly root: string;
  /** From the head commit to what was built. */
  private drift: Diff = new Map();

  private constructor(
    private readonly event: Event,
    private readonly api: Api | undefined,
    private readonly inputs: Pick<Inputs, 'workspace' | 'options'>,
    private readonly found: Found,
    readonly built: Built,
  ) {
    this.root = found.root;
    this.path = relativeTo(inputs.workspace, found.root);
  }

  /** For a run that has already happened. Its folder is empty until a log has told which commit was built. */
  static ofRun(event: Event, api: Api | undefined, options: Options): Checkout {
    const folder = scratchPath();
    mkdirSync(folder);
    const root = realpathSync(folder);
    return new Checkout(event, api, { workspace: root, options }, { root, hasGit: true }, { head: event.head });
  }

  static async open(event: Event, api: Api | undefined, inputs: Inputs): Promise<Checkout> {
    const { workspace, start, options } = inputs;
    if (readsRun(options)) return Checkout.ofRun(event, api, options);
    const found = findCheckout(workspace, start, event);
    if (options.mode === 'merge') {
      const { builtElsewhere } = await import('./built-elsewhere.js');
      return new Checkout(event, api, inputs, found, builtElsewhere(options, start, event));
    }
    // There, a log is that of the workflow that has ended, whatever is checked out.
    const isUpstreamLog = options.logFile !== undefined && event.name === 'workflow_run';
    const built = isUpstreamLog ? { head: event.head } : await builtIn(found, event, api);
    return new Checkout(event, api, inputs, found, built);
  }

  /** Notes the commit that the folder of a run now holds. */
  async setCommit(commit: string): Promise<void> {
    this.built.commit = commit;
    this.drift = (await headDrift(this.built, this.root, this.event, this.api)).diff;
  }

  /** The pull request or push that was built, or why there is none. */
  readonly change: () => Promise<PullOrPush | string> = once(async () => {
    const { built, root, event, api } = this;
    if (this.found.foreign) return 'the checkout is of another repository';
    return readsRun(this.inputs.options)
      ? changeOfRun(built, root, event, api)
      : changeOf(built.head, root, event, api);
  });

  /** What the pull request or push changed, in the head commit's paths and lines, or why it is not known. */
  readonly diff: () => Promise<Diff | string> = once(async () => {
    const change = await this.change();
    return typeof change === 'string' ? change : eventDiff(change, this.api, this.found.root);
  });

  readonly repositoryPath = (file: string): string => pathInCheckout(this.path, file);

  /** Whether a file of the workspace is in the repository, and so can be annotated. */
  readonly holds = (file: string): boolean => !this.found.foreign && !this.repositoryPath(file).startsWith('../');

  readonly atHead = (file: string, line: number): HeadPlace => {
    const path = this.repositoryPath(file);
    const { oldPath = path, edits = [] } = this.drift.get(path) ?? {};
    return { path: oldPath, ...oldLineOf(edits, line) };
  };

  readonly permalink: Linker = ({ file, line, endLine }) => {
    const { url, sha } = this.event;
    const { head, commit: merge = sha } = this.built;
    if (file === null || !url || !head || !this.holds(file)) return undefined;
    const [first, last] = [line ?? 1, Math.max(line ?? 1, endLine ?? 1)];
    const [from, to] = [this.atHead(file, first), this.atHead(file, last)];
    const [commit, path, top, bottom] =
      from.exact && to.exact ? [head, from.path, from.line, to.line] : [merge, this.repositoryPath(file), first, last];
    // GitHub renders these, and a rendering has no lines.
    const plain = /\.(?:md|markdown|rst|adoc)$/i.test(path) ? '?plain=1' : '';
    return `${url}/blob/${commit}/${urlPath(path)}${line ? `${plain}#L${top}${bottom > top ? `-L${bottom}` : ''}` : ''}`;
  };

  async branch(): Promise<string> {
    return this.event.branch ?? currentBranch(this.root);
  }

  /** Also learns how the lines drift, so it must be called before places are asked for. */
  async changes(warn: Warn): Promise<Changes | string> {
    const { root } = this.found;
    const known = await headDrift(this.built, root, this.event, this.api);
    this.drift = known.diff;
    const diff = await this.diff();
    if (typeof diff === 'string') return diff;

    const { estimated, lost } = estimateDrift(known, diff, root);
    this.drift = new Map([...known.diff, ...estimated]);
    for (const path of estimated.keys())
      warn(`the API did not say how the base branch changed ${path}, so its lines are estimated`);
    const doubt = this.doubtAbout(diff, lost);
    if (doubt) warn(`${doubt}, so a problem in the change may be taken for an old one`);
    const ofHead = changesIn(diff);
    return {
      ...ofHead,
      hasFile: (file) => ofHead.hasFile(this.atHead(file, 1).path),
      formerPath: (file) => ofHead.formerPath(this.atHead(file, 1).path),
      hasLines: (file, first, last) => {
        const [from, to] = [this.atHead(file, first), this.atHead(file, last)];
        return (from.exact || last > first) && ofHead.hasLines(from.path, from.line, to.line);
      },
      files: ofHead.files.map((path) => posix.join(this.path, path)),
      blocks: () => [...diff].flatMap(([path, file]) => this.asBuilt(path, blocksOf(path, file))),
    };
  }

  /** Moves the blocks of a file of the head commit to where the workspace has them. */
  private asBuilt(path: string, blocks: Block[]): Block[] {
    const [builtPath = path, drifted] = [...this.drift].find(([, { oldPath }]) => oldPath === path) ?? [];
    const file = posix.join(this.path, builtPath);
    return blocks.map((block) => ({ ...block, file, line: newLineOf(drifted?.edits ?? [], block.line) }));
  }

  /** Why a filter may hide what it should not. */
  private doubtAbout(diff: Diff, lost: string[]): string | undefined {
    const { filter, changedOnly, mode } = this.inputs.options;
    const { root, hasGit } = this.found;
    if (filter === 'all' && !changedOnly) return undefined;
    const isGuess = !hasGit && mode !== 'merge' && diff.size > 0;
    if (isGuess && ![...diff.keys()].some((path) => existsSync(join(root, path))))
      return `no checkout of ${this.event.repository} with the changed files was found`;
    return lost.length > 0 && filter !== 'changed-files'
      ? `the changed lines of ${lost[0]} cannot be found`
      : undefined;
  }
}
