import { execAt } from '../text/regexp.js';

const LONGEST_HELD = 1024 * 1024;
const NOTHING = Buffer.alloc(0);

// ::add-mask::hunter2      ::ADD-MASK ::hunter2      ##[add-mask]hunter2
const MASKS = /::(?<!\S::)add-mask[ :]|##\[add-mask[ \]]/gi;
// ::set-output name=size::12      ::group::Compiling
const ALL =
  /::(?<!\S::)(?:add-mask|debug|set-output|save-state|group|endgroup)[ :]|##\[(?:add-mask|debug|set-output|save-state|group|endgroup)[ \]]/gi;
const COMMAND = /^(?:::([\w-]+)(?: .*?)?::|##\[([\w-]+)(?: [^\]]*)?\])(.*)$/s;
/** The end of some output, where the rest of a command may be yet to come. */
const UNFINISHED = /(?<=[\r\n])[ \t\v\f]{0,256}(?::|#|##|(?:::|##\[)[\w-]{0,10})?$|(?:#|##|##\[[\w-]{0,10})$/;
const LONGEST_UNFINISHED = 270;
/** To the runner, a carriage return ends a line too. */
const REST_OF_LINE = /([^\r\n]*)(\r?\n|\r|$)/y;

function unescaped(value: string, inBrackets: boolean): string {
  return value.trim().replace(inBrackets ? /%(?:0D|0A|25|3B|5D)/g : /%(?:0D|0A|25)/g, decodeURIComponent);
}

/**
 * Takes out of a stream every `add-mask` that the runner would have obeyed. With `tidy`, also the commands that the
 * runner would not have shown, and leaves a group's title as text. It holds back only what may still be a command.
 */
export class MaskFilter {
  private held = NOTHING;
  private midLine = false;

  constructor(
    private readonly mask: (value: string) => void,
    private readonly tidy = false,
  ) {}

  write(chunk: Buffer): Buffer {
    return this.filter(this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk, false);
  }

  end(): Buffer {
    return this.filter(this.held, true);
  }

  private filter(bytes: Buffer, isLast: boolean): Buffer {
    // Most output has no command, and then only its end need be read.
    const skipped = bytes.includes('::') || bytes.includes('##[') ? 0 : bytes.length - LONGEST_UNFINISHED - 1;
    if (skipped > 0) return bytes.subarray(0, skipped + this.filter(bytes.subarray(skipped), isLast).length);
    // A character for each byte, so that the offsets are the same.
    const text = bytes.toString('latin1');
    const kept: Buffer[] = [];
    let copied = 0;
    let hold: number | undefined;
    for (const { index, 0: opening } of text.matchAll(this.tidy ? ALL : MASKS)) {
      const lineStart = this.lineStartBefore(text, index);
      // This spelling counts anywhere in a line.
      const start = lineStart ?? (/^##\[a/i.test(opening) ? index : undefined);
      if (start === undefined || index < copied) continue;
      const [, line = '', ending = ''] = execAt(REST_OF_LINE, text, index) ?? [];
      const end = index + line.length;
      if (!isLast && end + ending.length === text.length && !ending.endsWith('\n') && line.length < LONGEST_HELD) {
        hold = start;
        break;
      }
      const shown = this.obey(bytes.toString('utf8', index, end));
      if (shown === undefined) continue;
      kept.push(bytes.subarray(copied, start), Buffer.from(shown));
      copied = shown === '' && lineStart !== undefined ? end + ending.length : end;
    }
    hold ??= isLast ? text.length : Math.max(copied, this.startOfUnfinished(text));
    this.held = Buffer.from(bytes.subarray(hold));
    if (hold > 0) this.midLine = !/[\r\n]/.test(text.charAt(hold - 1));
    return copied === 0 ? bytes.subarray(0, hold) : Buffer.concat([...kept, bytes.subarray(copied, hold)]);
  }

  /** What to show in a command's place, or undefined if the line is none. */
  private obey(line: string): string | undefined {
    const [, plain, bracketed, data = ''] = COMMAND.exec(line) ?? [];
    const name = (plain ?? bracketed)?.toLowerCase();
    if (name === 'add-mask') this.mask(unescaped(data, bracketed !== undefined));
    if (name === undefined || (name === 'debug' && process.env.RUNNER_DEBUG === '1')) return undefined;
    return name === 'group' ? data : '';
  }

  /** Where the line starts, if only white space stands between there and `index`. */
  private lineStartBefore(text: string, index: number): number | undefined {
    let start = index;
    while (start > 0 && ' \t\v\f'.includes(text.charAt(start - 1))) start--;
    return (start === 0 ? !this.midLine : '\r\n'.includes(text.charAt(start - 1))) ? start : undefined;
  }

  private startOfUnfinished(text: string): number {
    const last = (this.midLine ? 'x' : '\n') + text.slice(-LONGEST_UNFINISHED);
    return text.length - (UNFINISHED.exec(last)?.[0].length ?? 0);
  }
}
