import type { Place } from '../matcher.js';

/** grep prints a place and then text from that line, which only the source can tell from a message. */
export const unlessGrepped = ({ message }: { message?: string }): Place => ({
  unlessSource: (source, line) => message !== undefined && Boolean(source[line - 1]?.includes(message)),
});
