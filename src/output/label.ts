import { detached } from '../text/cut.js';
import { anyOf, skipMatch } from '../text/regexp.js';
import { takesSpace } from './label-shapes.js';

const MOST_INNER = 2048;

/** A label that lines are known to carry, and those that are known to follow it. The outermost one is empty. */
export class Label {
  /** The whole stack of labels up to this one, which names the stream of its lines. */
  readonly stream: string;
  readonly takesSpace: boolean;
  readonly depth: number;
  /** The kind of time that has been seen right after it. */
  clock?: RegExp;
  private readonly inner = new Map<string, Label>();
  private anyInner?: RegExp;

  constructor(
    readonly text = '',
    readonly outer?: Label,
  ) {
    this.stream = `${outer?.stream ?? ''} ${text.trim()}`.trim();
    this.takesSpace = takesSpace(text);
    this.depth = outer ? outer.depth + 1 : 0;
  }

  isBehind(other: Label): boolean {
    return this.outer !== undefined && (this.outer === other || this.outer.isBehind(other));
  }

  add(text: string): Label {
    const label = this.inner.get(text) ?? new Label(detached(text), this);
    this.inner.set(label.text, label);
    if (this.inner.size > MOST_INNER) this.inner.delete(this.inner.keys().next().value ?? '');
    this.anyInner = undefined;
    return label;
  }

  /** The known label that stands at `at`. */
  innerAt(text: string, at: number): Label | undefined {
    if (this.inner.size === 0) return undefined;
    this.anyInner ??= this.compile();
    const end = skipMatch(this.anyInner, text, at);
    return end > at ? this.inner.get(text.slice(at, end)) : undefined;
  }

  private compile(): RegExp {
    const labels = [...this.inner.values()];
    const spaced = anyOf(labels.filter((label) => label.takesSpace).map(({ text }) => text));
    const unspaced = anyOf(labels.filter((label) => !label.takesSpace).map(({ text }) => text));
    return new RegExp(`(?:${spaced.source})(?= |$)|${unspaced.source}`, 'y');
  }
}
