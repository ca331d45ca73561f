import type { Log, Reader } from '../matcher.js';

// What a wrapper puts before each line of a tool that it runs: MSBuild's `12>`, ctest's `3: `, Ant's `[exec] `,
// npm's `npm error `, a Cargo build script's `cargo:warning=`, Compose's `web-1  | `, or pip's plain indent.
const LABEL =
  / *\d+(?::\d+)?>|\d+: | *\[[A-Za-z]+\] |npm (?:ERR!|error) | *cargo:warning=|warning: [\w-]+@[\w.+-]+: |[a-z][\w.-]* +\| /;
const PREFIX = new RegExp(`^(?:${LABEL.source}| +)`);

function behind(prefix: string, log: Log): Log {
  const bare = prefix.trimEnd();
  return {
    line(offset) {
      const line = log.line(offset);
      if (line?.startsWith(prefix)) return line.slice(prefix.length);
      return line === bare ? '' : line;
    },
  };
}

/** Lets a reader see a record as the tool printed it, without the prefix that a wrapper gave to each line. */
export function relayed(read: Reader): Reader {
  return (line, log) => {
    const prefix = PREFIX.exec(line)?.[0];
    return prefix ? read(line.slice(prefix.length).trimStart(), behind(prefix, log)) : read(line, log);
  };
}
