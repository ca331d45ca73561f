export type Stream = 'stdout' | 'stderr';

/** Takes a piece of output. A returned promise asks the source to wait until it settles. */
export type Sink = (chunk: Buffer, stream: Stream) => Promise<void> | undefined;

/** Where a run is shown as it happens: a terminal, or the log of a workflow step. */
export interface BuildLog {
  /** Whether its readers expect workflow commands to be acted on, and not shown. */
  readonly hidesCommands?: boolean;
  output: Sink;
  /** A line that belongs with the build's output. */
  say(text: string): void;
  /** A line of our own about the build. */
  tell(text: string): void;
  openGroup(title: string): void;
  closeGroup(): void;
  /** The build asked that a value be kept out of the log. */
  mask(value: string): void;
  /** Settles when all of it has left the process. */
  flushed(): Promise<void>;
}
