import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { dirname } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import type { Command } from '../config/command.js';
import type { Diagnoser } from '../diagnose/diagnoser.js';
import { Fault, messageOf } from '../fault.js';
import { withoutEscapes } from '../output/clean.js';
import { LastBytes } from '../output/last-bytes.js';
import { MaskFilter } from '../output/masks.js';
import type { Outfile } from '../output/outfile.js';
import { Recoder } from '../output/recode.js';
import { lastLines } from '../output/tail.js';
import type { Sink, Stream } from '../process/log.js';
import { lastingPath } from '../process/scratch.js';
import { Spool } from '../process/spool.js';
import { hasUndecodedBytes, undecodedMessage } from '../text/decode.js';
import type { Context } from './context.js';

const HOOK_LIMIT = 128 * 1024 * 1024;
/** V8 frees a string of 128 KiB or more much later than a short one. */
const DECODED_AT_ONCE = 16 * 1024;
const TAIL_BYTES = 64 * 1024;

/** Takes one run's output to everything that wants it: the log, the matchers, the hooks and a copy. */
export class Tee {
  private readonly recoders: Record<Stream, Recoder>;
  private readonly masks: Record<Stream, MaskFilter>;
  private readonly decoders = { stdout: new StringDecoder(), stderr: new StringDecoder() };
  private readonly tail = new LastBytes(TAIL_BYTES);
  private readonly kept?: Record<Stream, LastBytes>;
  private readonly spool?: Spool;
  private copy?: number;
  private hasUndecoded = false;

  /** `deferred` holds the output back until `show`, so that parallel runs do not mix. */
  constructor(
    private readonly services: Pick<Context, 'host' | 'options' | 'journal' | 'secrets' | 'copies'>,
    private readonly command: Pick<Command, 'hooks' | 'hideOutput' | 'at'>,
    private readonly diagnoser: Diagnoser | undefined,
    deferred = false,
  ) {
    const { encoding } = services.options;
    this.recoders = { stdout: new Recoder(encoding), stderr: new Recoder(encoding) };
    const mask = (value: string): void => {
      services.secrets.add(value);
      services.host.log.mask(value);
    };
    const { hidesCommands } = services.host.log;
    this.masks = { stdout: new MaskFilter(mask, hidesCommands), stderr: new MaskFilter(mask, hidesCommands) };
    const { hooks, hideOutput } = command;
    const characters = diagnoser?.functions.length ? Infinity : hooks?.streams;
    if (characters !== undefined) {
      const limit = Math.min(HOOK_LIMIT, characters * 4 + 4);
      this.kept = { stdout: new LastBytes(limit), stderr: new LastBytes(limit) };
    }
    if (hideOutput === 'unless-failed' || (deferred && !hideOutput)) this.spool = new Spool();
  }

  readonly sink: Sink = (chunk, stream) => this.takeRecoded(this.recoders[stream].write(chunk), stream);

  /** `true` stands for a temporary file. */
  copyTo(target: string | true): void {
    const file = target === true ? lastingPath('output.log') : target;
    if (target === true) this.services.host.log.tell(`upbuild: the output is saved in ${file}`);
    try {
      mkdirSync(dirname(file), { recursive: true });
      // The runs for each file share one copy.
      if (!this.services.copies.has(file)) writeFileSync(file, '');
      this.services.copies.add(file);
      this.copy = openSync(file, 'a');
    } catch (error) {
      throw new Fault(
        `cannot write the output to ${this.services.journal.show(file)}: ${messageOf(error)}`,
        this.command.at,
      );
    }
  }

  /** Prints and matches an outfile after the command's own output. */
  async appendOutfile(outfile: Outfile): Promise<void> {
    this.flush();
    if ((this.tail.bytes().at(-1) ?? 0x0a) !== 0x0a) this.takeRecoded(Buffer.from('\n'), 'stdout');
    const unreadable = await outfile.replay(this.sink);
    if (unreadable) this.services.host.log.tell(`Unable to read @outfile=${outfile.name}: ${unreadable}`);
    else if (outfile.isUntouched()) this.warn(`@outfile=${outfile.name} may be stale: the command did not touch it`);
  }

  /** Writes out a last line that was held back, and closes the copy. */
  end(): void {
    this.flush();
    if (this.hasUndecoded) this.warn(undecodedMessage('the output', this.services.options.encoding));
    if (this.copy !== undefined) closeSync(this.copy);
    this.copy = undefined;
  }

  /** Sends the log what was held back, if it is to be seen. */
  async show(failed: boolean): Promise<void> {
    const { log } = this.services.host;
    if (this.spool && (failed || !this.command.hideOutput)) {
      let last: number | undefined;
      for await (const chunk of this.spool.read()) {
        last = chunk.at(-1);
        await log.output(chunk, 'stdout');
      }
      if (last !== undefined && last !== 0x0a) log.output(Buffer.from('\n'), 'stdout');
    }
    this.spool?.discard();
  }

  /** A stream as hooks get it. */
  text(stream: Stream): string {
    const kept = this.kept?.[stream];
    if (kept?.overflowed && kept.limit === HOOK_LIMIT) {
      this.warn('the output is too long: functionMatch and hooks get only its last 128 MiB');
    }
    return kept?.bytes().toString() ?? '';
  }

  /** Both streams without escapes, as `functionMatch` gets them. */
  plainText(): string {
    const [out, err] = [this.text('stdout'), this.text('stderr')];
    const joined = err && out && !out.endsWith('\n') ? `${out}\n${err}` : out + err;
    return withoutEscapes(joined).replaceAll('\r\n', '\n');
  }

  lastLines(): string | undefined {
    return this.command.hideOutput === 'always'
      ? undefined
      : lastLines(this.tail.bytes(), this.tail.overflowed) || undefined;
  }

  private readonly takeRecoded: Sink = (chunk, stream) => this.deliver(this.masks[stream].write(chunk), stream);

  private warn(message: string): void {
    this.services.journal.warn(message, this.command.at);
  }

  private flush(): void {
    for (const stream of ['stdout', 'stderr'] as const) {
      this.takeRecoded(this.recoders[stream].end(), stream);
      this.deliver(this.masks[stream].end(), stream);
      this.hasUndecoded ||= this.recoders[stream].hasUndecoded;
    }
  }

  private deliver(chunk: Buffer, stream: Stream): Promise<void> | undefined {
    if (chunk.length === 0) return undefined;
    const live = !this.spool && !this.command.hideOutput;
    const wait = live ? this.services.host.log.output(chunk, stream) : undefined;
    this.spool?.write(chunk);
    this.tail.write(chunk);
    this.kept?.[stream].write(chunk);
    if (this.copy !== undefined) writeSync(this.copy, chunk);
    for (let at = 0; at < chunk.length; at += DECODED_AT_ONCE) {
      const text = this.decoders[stream].write(chunk.subarray(at, at + DECODED_AT_ONCE));
      // A tool may print U+FFFD itself.
      this.hasUndecoded ||= hasUndecodedBytes(text) && !chunk.includes('\uFFFD');
      this.diagnoser?.write(text, stream);
    }
    return wait;
  }
}
