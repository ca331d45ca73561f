import type { Log, Match } from '../../matcher.js';
import { findingOf } from '../../reading/fields.js';
import { linesWhile, MAX_MESSAGE_LINES } from '../../reading/message-text.js';

// Undefined symbols for architecture arm64:
//   "_list_size", referenced from:
//       _main in main.o
const APPLE_UNDEFINED = /^(?:ld: )?Undefined symbols(?: for architecture \w+)?:$/;
const APPLE_SYMBOL = /^ {2}"?(?<symbol>\S.*?)"?, referenced from:$/;
const APPLE_DUPLICATE = /^duplicate symbol .* in:$/;

export function readApple(line: string, log: Log): Match | undefined {
  const isDuplicate = APPLE_DUPLICATE.test(line);
  if (!isDuplicate && !APPLE_UNDEFINED.test(line)) return undefined;
  const body = linesWhile(log, 1, (next) => next.startsWith('  '));
  const faults = isDuplicate ? [[line]] : [];
  for (const next of body) {
    const symbol = APPLE_SYMBOL.exec(next)?.groups?.symbol;
    if (symbol) faults.push([`Undefined symbol "${symbol}", referenced from:`]);
    else faults.at(-1)?.push(next.trim());
  }
  const findings = faults.map((lines) => findingOf({ message: lines.slice(0, MAX_MESSAGE_LINES).join('\n') }));
  return { lines: 1 + body.length, findings };
}
