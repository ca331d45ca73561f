import { skipMatch } from '../text/regexp.js';
import { CLOCK } from './clocks.js';
import { isToolsOwn, prefixOf, takesSpace } from './label-shapes.js';

// Maven's [INFO], sbt's [error]
const LEVEL = String.raw`\[(?:INFO|WARN(?:ING)?|ERROR|info|warn|error)\] `;
// npm's `npm error `, and a Cargo build script's `cargo:warning=` or `warning: zlib-sys@1.0.0: `
const RELAY = String.raw`npm (?:ERR!|error) | {0,8}cargo:warning=|warning: [\w-]{1,64}@[\w.+-]{1,40}: `;
// An old Gradle leaves a task's name on the line that the task then writes to: :app:compileJava/src/A.java:3: …
const GRADLE_TASK = String.raw`(?::[\w-]{1,60}){1,8}?(?=/|[A-Z]:\\|[ew]: |Exception in thread)`;

/** The margins that are looked behind for the start of any record. */
export const USUAL_MARGINS = new RegExp(`${LEVEL}|${RELAY}|${GRADLE_TASK}`, 'y');

const OPENS_WITH_LEVEL = new RegExp(`^${LEVEL}`);
const OPENS_WITH_RELAY = new RegExp(`^(?:${RELAY}|${GRADLE_TASK})`);
const ANY_LEVEL = new RegExp(`^${LEVEL}?`);

/**
 * What stands before a tool's text without being known as a label: a level, which also grades the line, an indent,
 * which may be the tool's own, or a label on too few lines to be learned. It stays on the line, for matchers to look behind.
 */
export interface Margin {
  length: number;
  /** Only a wrapper prints a `relay`. A `guess` may as well be a program's logger. */
  kind: 'relay' | 'level' | 'indent' | 'guess';
  /** Takes the margin off a line of the same record. */
  remove(line: string): string;
}

function fixed(prefix: string, kind: Margin['kind']): Margin {
  const alone = prefix.trimEnd();
  const remove = (line: string): string => {
    if (line.startsWith(prefix)) return line.slice(prefix.length);
    return line === alone ? '' : line;
  };
  return { length: prefix.length, kind, remove };
}

const withoutClock = (line: string): string => line.slice(skipMatch(CLOCK, line, 0));

export function marginOf(line: string): Margin | undefined {
  const relay = OPENS_WITH_RELAY.exec(line)?.[0];
  if (relay) return fixed(relay, 'relay');
  const level = OPENS_WITH_LEVEL.exec(line)?.[0];
  if (level) return { length: level.length, kind: 'level', remove: (next) => next.replace(ANY_LEVEL, '') };
  const clock = skipMatch(CLOCK, line, 0);
  if (clock > 0) return { length: clock, kind: 'guess', remove: withoutClock };
  const prefix = prefixOf(line);
  if (prefix && prefix.shape !== 'word' && !isToolsOwn(prefix.text)) {
    return fixed(
      takesSpace(prefix.text) ? `${prefix.text} ` : prefix.text,
      prefix.shape === 'named' ? 'guess' : 'relay',
    );
  }
  const indent = /^[ \t]+/.exec(line)?.[0];
  return indent ? fixed(indent, 'indent') : undefined;
}
