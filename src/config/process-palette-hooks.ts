import { compileFunction } from 'node:vm';
import { Fault, messageOf } from '../fault.js';
import { awaitUserCode } from '../user-code.js';
import type { Ending, Hooks, Reading, RunFacts } from './command.js';
import type { Field } from './syntax/field.js';
import { requireFor } from './syntax/script.js';

const DEFAULT_BUFFER = 80_000;
const STREAMS = /\{\s*std(?:out|err)\s*\}/g;

/** What a command shows and runs at one point of its life. */
interface Reaction {
  templates: string[];
  script?: { source: string; field: Field };
}

function readScript(field: Field): Reaction['script'] {
  const encoded = field.text();
  if (!encoded) return undefined;
  if (!/^[\w+/=\s-]+$/.test(encoded)) field.refuse('JavaScript in base64');
  const source = Buffer.from(encoded, 'base64').toString();
  try {
    compileFunction(source);
  } catch (error) {
    throw new Fault(`${field.name} is not valid JavaScript: ${messageOf(error)}`, field.at);
  }
  return { source, field };
}

function readReaction(entry: Field, event: 'Start' | 'Success' | 'Error' | 'Fatal'): Reaction {
  const key = (suffix: string): Field => entry.get(event.toLowerCase() + suffix);
  const output = key('Output').text();
  // The log has the plain output already.
  const differs = output?.replace(STREAMS, '').trim();
  const notifies = entry.get(`notifyOn${event === 'Fatal' ? 'Error' : event}`).flag(event !== 'Start');
  return {
    templates: [differs && output, notifies && key('Message').text()].flatMap((template) => template || []),
    script: entry.get(`scriptOn${event}`).flag(false) ? readScript(key('Script')) : undefined,
  };
}

async function react({ templates, script }: Reaction, facts: RunFacts, reading: Reading): Promise<unknown> {
  for (const template of templates) facts.say(facts.fill(template));
  if (!script) return undefined;
  const require = await requireFor(script.field.at.file, script.source, reading);
  // Not `contextExtensions`: Node 24 ignores those for a source that it has compiled before.
  const run = compileFunction(`with (arguments[0]) {${script.source}\n}`);
  return awaitUserCode(script.field.name, () => run({ ...facts.values, env: facts.env, require }), facts.limits);
}

/** A command's templates and scripts. */
export function readPaletteHooks(entry: Field, reading: Reading): Hooks | undefined {
  const start = readReaction(entry, 'Start');
  const after: Record<Ending, Reaction> = {
    passed: readReaction(entry, 'Success'),
    failed: readReaction(entry, 'Error'),
    'not-started': readReaction(entry, 'Fatal'),
  };
  const textsOf = ({ templates, script }: Reaction): string[] => [...templates, ...(script ? [script.source] : [])];
  if ([start, ...Object.values(after)].flatMap(textsOf).length === 0) return undefined;

  const size = entry.get('outputBufferSize');
  const kept = Number(size.text() ?? DEFAULT_BUFFER);
  if (!(kept >= 0)) size.refuse('a number of characters');
  const needsStreams = [after.passed, after.failed].flatMap(textsOf).some((text) => /\bstd(?:out|err)\b/.test(text));
  return {
    streams: needsStreams ? kept : undefined,
    start: (facts) => react(start, facts, reading),
    finish: (ending, facts) => react(after[ending], facts, reading),
  };
}
