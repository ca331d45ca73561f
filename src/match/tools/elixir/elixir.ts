import type { Matcher, Place } from '../../matcher.js';
import { findingOf, firstOf, groupsIn, onLine, placeOf } from '../../reading/fields.js';
import { linesThrough, linesWhile, MAX_FRAMES, paragraph } from '../../reading/message-text.js';
import { readException, readTestFailure } from './elixir-trace.js';
import { namespaceHints } from './module-hints.js';

const HEADER = /^(?<indent> *)(?<severity>warning|error): (?<message>.+)/;
// `  lib/shop.ex:4: Shop.total/2`, and since Elixir 1.16 `    └─ lib/shop.ex:4:20: Shop.total/2`
const LOCATION =
  /^(?: {2}| +└─ )(?:\([\w .+-]+\) )?(?<file>[^\s#][^:]*\.(?:exs?|[hl]?eex))(?::(?<line>\d+)(?::(?<column>\d+))?)?(?:: (?<name>.*))?$/;
//   4 │   def total(items, tax) do
const SNIPPET = /^ *(?:(?<line>\d+) )?│(?: (?<text>.*))?$/;
const BEFORE_LOCATION = /found at(?: \d+ locations)?:?$/;
// src/shop.erl:4:7: Warning: variable 'Items' is unused
const ERLANG =
  /^(?<file>[^\s:][^:]*\.[ehxy]rl):(?<line>\d+)(?::(?<column>\d+))?: (?:(?<severity>Warning): )?(?<message>\S.*)/;
const ERLANG_QUOTE = /^% +\d+\| (?<source>.*)/;
// rebar3 draws `┌─ src/shop.erl:`, a bar, the source, and then `│     ╰── Warning: the message`
const REBAR = /^ +┌─ (?<file>.+\.[ehxy]rl):$/;
const REBAR_MESSAGE = /^ +│ +╰── (?:(?<severity>Warning): )?(?<message>.+)/;
const LONGEST_BODY = 200;

/** The quoted line of a place, and the end of the `~~~` or `^^^` under it. */
function quoteOf(body: string[], { line, column }: Place): Place {
  const index = body.findIndex((text) => Number(SNIPPET.exec(text)?.groups?.line) === line);
  if (index < 0) return {};
  const length = /[~^]+/.exec(body[index + 1] ?? '')?.[0].length ?? 0;
  const endColumn = column && length > 1 ? column + length - 1 : undefined;
  return { source: SNIPPET.exec(body[index] ?? '')?.groups?.text, endColumn };
}

/** The place comes last, after a message that may have blank lines in it. */
const readDiagnostic = onLine(HEADER, ({ indent = '', severity, message = '' }, log) => {
  const isNextRecord = (next: string) => HEADER.test(next) || /^(?:\*\* \(|==)/.test(next);
  const body = linesThrough(log, 1, (next) => LOCATION.test(next), isNextRecord, LONGEST_BODY + 1);
  if (!body.pop()) return undefined;
  const locations = linesWhile(log, 1 + body.length, (next) => LOCATION.test(next));
  const places = groupsIn(locations, LOCATION).map((at) => ({ ...placeOf(at), ...namespaceHints(at.file, at.name) }));
  const prose = body.filter((next) => !SNIPPET.test(next) && !BEFORE_LOCATION.test(next));
  const more = prose.map((next) => (next.startsWith(indent) ? next.slice(indent.length) : next));
  const text = paragraph([message, ...more]);
  const at = (place: Place) => findingOf({ severity, message: text }, { ...place, ...quoteOf(body, place) });
  // Several places are either each at fault or a stack.
  const isEach = body.at(-1)?.endsWith(' locations:') || locations[0]?.includes('└─');
  const stack = places.map((place) => ({ ...place, message: 'called from here' }));
  const findings = isEach ? places.map(at) : [{ ...at(places[0] ?? {}), trace: stack.slice(1, MAX_FRAMES) }];
  return { lines: 1 + body.length + locations.length, findings };
});

const readErlang = onLine(ERLANG, (groups, log) => {
  const source = ERLANG_QUOTE.exec(log.line(1) ?? '')?.groups?.source;
  return { lines: source === undefined ? 1 : 2, findings: [findingOf(groups, { source, tentative: !groups.column })] };
});

const readRebar = onLine(REBAR, ({ file }, log) => {
  const diagnostic = REBAR_MESSAGE.exec(log.line(3) ?? '')?.groups;
  return (
    diagnostic && {
      lines: 4,
      findings: [findingOf({ ...SNIPPET.exec(log.line(2) ?? '')?.groups, ...diagnostic, file })],
    }
  );
});

export const elixir: Matcher = {
  name: 'elixir',
  readsTests: true,
  reads: 'Elixir, ExUnit and Erlang',
  aliases: ['elixirc', 'mix', 'exunit', 'erlang', 'erlc', 'rebar3'],
  prefilter: {
    lineStart:
      / {0,8}(?:warning: |error: |┌─ )|\*\* \(| {0,2}\d+\) (?:test|doctest|property|feature|[A-Z][\w.]*: failure) /,
    afterColon: /(?<=\.[ehxy]rl:)\d+:/,
  },
  reader: () => firstOf(readDiagnostic, readException, readTestFailure, readErlang, readRebar),
};
