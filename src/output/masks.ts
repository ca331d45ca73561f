const COMMAND = Buffer.from('::add-mask::');
const LF = 0x0a;
const CR = 0x0d;
const LONGEST_HELD = 1024 * 1024;
const MOST_INDENT = 256;
const NOTHING = Buffer.alloc(0);

const isBlank = (byte: number | undefined): boolean => byte === 0x20 || byte === 0x09;
/** To the runner, a progress rewrite starts a line too. */
const endsLine = (byte: number | undefined): boolean => byte === LF || byte === CR;

function unescaped(value: string): string {
  return value.trim().replace(/%(?:0D|0A|25)/g, decodeURIComponent);
}

/** Takes the `::add-mask::` lines out of a stream. It holds back a line only while that may still be one. */
export class MaskFilter {
  private held = NOTHING;
  private midLine = false;

  constructor(private readonly mask: (value: string) => void) {}

  write(chunk: Buffer): Buffer {
    const bytes = this.held.length > 0 ? Buffer.concat([this.held, chunk]) : chunk;
    const hold = this.startOfHeld(bytes);
    const passed = this.withoutCommands(bytes.subarray(0, hold));
    this.held = hold === undefined ? NOTHING : Buffer.from(bytes.subarray(hold));
    this.midLine = hold === undefined;
    return passed;
  }

  end(): Buffer {
    const rest = this.withoutCommands(this.held);
    this.held = NOTHING;
    return rest;
  }

  private startOfHeld(bytes: Buffer): number | undefined {
    for (let start = bytes.lastIndexOf(LF) + 1; ; ) {
      if ((start > 0 || !this.midLine) && mayBeCommand(bytes.subarray(start))) return start;
      start = bytes.indexOf(CR, start) + 1;
      if (start === 0) return undefined;
    }
  }

  private withoutCommands(bytes: Buffer): Buffer {
    const kept: Buffer[] = [];
    let copied = 0;
    for (let at = bytes.indexOf(COMMAND); at >= 0; at = bytes.indexOf(COMMAND, Math.max(copied, at + 1))) {
      let start = at;
      while (at - start < MOST_INDENT && isBlank(bytes[start - 1])) start--;
      if (start === 0 ? this.midLine : !endsLine(bytes[start - 1])) continue;
      kept.push(bytes.subarray(copied, start));
      copied = bytes.indexOf(LF, at) + 1 || bytes.length;
      this.mask(unescaped(bytes.toString('utf8', at + COMMAND.length, copied)));
    }
    return copied === 0 ? bytes : Buffer.concat([...kept, bytes.subarray(copied)]);
  }
}

function mayBeCommand(line: Buffer): boolean {
  let start = 0;
  while (start < MOST_INDENT && isBlank(line[start])) start++;
  const head = line.subarray(start, start + COMMAND.length);
  return line.length < LONGEST_HELD && head.equals(COMMAND.subarray(0, head.length));
}
