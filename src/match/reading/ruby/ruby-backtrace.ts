import type { Log, Remark } from '../../matcher.js';
import { groupsIn, placeOf, remarkOf } from '../fields.js';
import { linesWhile, MAX_FRAMES, paragraph } from '../message-text.js';

// a.rb:3:in `run', after "from " in a crash and "# " in RSpec. Ruby 3.4 opens the name with a plain quote.
const FRAME = /^\s*(?:from |# )?(?<file>(?:<internal:|[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+)(?::in [`'](?<name>.*)')?$/;
// a.rb:3: syntax error, ..., perhaps after the name of the program or the frame that loaded the file
const UNPARSED = /^(?<file>(?:[A-Za-z]:)?[^\s:][^:]*):(?<line>\d+): (?<text>\S.*)$/;
const PARSER_WORDS =
  /^(?:syntax errors?\b|unterminated |Invalid (?:return|break|next|redo|retry|yield|char|escape)|invalid multibyte|dynamic constant assignment|(?:class|module) definition in method|class\/module name must|duplicated argument|formal argument cannot|can't find string|Can't (?:assign to|change the value)|embedded document meets|unknown regexp option|else without rescue|void value expression)/;
// Prism's excerpt: "> 2 | source", then "    | ^~ explanation"
const PRISM_LINE = /^(?:> +| +)(?:\d+ |~ )?\|(?: |$)/;
const PRISM_MARK = /^ +\|\s+\^~* (?<text>.+)$/;

export const RUBY_FILE = /(?:\.(?:rb|rake|ru|gemspec|erb|jbuilder)|(?:Gem|Rake|Pod|Fast)file)$/;

export const isFrame = (line: string): boolean => FRAME.test(line);

/** The frames among the lines, innermost first, without those inside the interpreter. */
export function framesOf(lines: string[]): Remark[] {
  const frames = groupsIn(lines, FRAME).filter(({ file = '' }) => !/^[<(]|^-e$/.test(file));
  return frames.slice(0, MAX_FRAMES).map((at) => remarkOf(at, at.name ? `in ${at.name}` : 'called from here'));
}

/** Reads the parser's complaint in `text`, the end of the current line, and the source that it quotes below. */
export function readSyntaxError(text: string, log: Log): { lines: number; remark: Remark } | undefined {
  const groups = UNPARSED.exec(text)?.groups;
  const words = groups?.text?.replace(/ \(SyntaxError\)$/, '');
  if (!groups || !words) return undefined;
  const isRuby = RUBY_FILE.test(groups.file ?? '') || /^syntax errors? found/.test(words);
  if (words === groups.text && !(isRuby && PARSER_WORDS.test(words))) return undefined;
  const excerpt = linesWhile(log, 1, (line) => PRISM_LINE.test(line));
  const marks = excerpt.flatMap((line) => PRISM_MARK.exec(line)?.groups?.text ?? []);
  const remark = { ...placeOf(groups), message: paragraph([words, ...marks]) };
  if (excerpt.length > 0) return { lines: 1 + excerpt.length, remark };
  return { lines: /^[\s.]*\^~*$/.test(log.line(2) ?? '') ? 3 : 1, remark };
}

/** The place of a syntax error that is quoted in the text of an exception. */
export function unparsedIn(lines: string[]): Remark[] {
  for (const line of lines) {
    const found = readSyntaxError(line.trim().replace(/^SyntaxError: /, ''), { line: () => undefined });
    if (found) return [{ ...found.remark, message: 'does not parse' }];
  }
  return [];
}
