import type { ScriptLine } from '../process/command-result.js';

const LOOP = /\b(?:for|while|until)\b/;
const CONTINUED = /(?:\\|&&|\|)\s*$/;
const QUOTED = /"[^"]*"|'[^']*'/g;
/** These only pass on the failure of an earlier line. After `||`, that failure is on the same line. */
const PASSES_ON = /^(?!.*\|\|).*(?:^|[;&]|\bthen)\s*(?:exit|false|wait)\b/;

/** Follows which line of a script is running. */
export class ScriptPosition {
  private readonly lines: string[];
  /** The index of the first line of the running command. */
  private index = -1;
  private isKnown = false;

  constructor(script: string) {
    this.lines = script.split('\n');
  }

  /**
   * Takes bash's report that a command has started, and returns whether the line changed. Bash gives the last
   * line of some long commands, and counts in a trap or an `eval` as if they were the script.
   */
  moveTo(line: number, firstWord: string): boolean {
    const isBack = line - 1 < this.index;
    if (isBack && !LOOP.test(this.lines[line - 1] ?? '')) return false;
    let index = this.lines.findLastIndex((text, at) => at < line && text.includes(firstWord));
    this.isKnown = index >= (isBack ? line - 1 : Math.max(0, this.index));
    while (CONTINUED.test(this.lines[index - 1] ?? '') && !/^\s*#/.test(this.lines[index - 1] ?? '')) index--;
    if (!this.isKnown || index === this.index) return false;
    this.index = index;
    return true;
  }

  /** The line that the script ended on, unless that cannot be to blame. `shown` is the script as the user knows it. */
  lastLine(shown: string): ScriptLine | undefined {
    const lines = shown.split('\n');
    if (!this.isKnown || lines.length !== this.lines.length) return undefined;
    const rest = lines.slice(this.index);
    const command = rest.slice(0, rest.findIndex((text) => !CONTINUED.test(text)) + 1);
    const text = command.map((part) => part.replace(/\\$/, '').trim()).join(' ');
    return text && !PASSES_ON.test(text.replace(QUOTED, '')) ? { number: this.index + 1, text } : undefined;
  }
}
