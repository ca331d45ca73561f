import { Fault, type Position } from '../fault.js';
import { nearest } from '../text/words.js';
import { type Command, type Config, commandWith, type EnvFile, type Reading } from './command.js';
import { refuseUndecoded } from './file.js';

const WITH_VALUE = ['tags', 'retmap', 'outfile', 'cd', 'mkdir', 'env'];
const BARE = ['manual', 'disable', 'quiet'];

interface ConfigLine {
  text: string;
  at: Position;
  directive?: string;
  value: string;
}

function readLine(text: string, at: Position): ConfigLine {
  const trimmed = text.trim();
  if (trimmed === '&&' || trimmed === '--') return { text, at, directive: trimmed, value: '' };
  if (/^@-{3,}$/.test(trimmed)) return { text, at, directive: '---', value: '' };
  const [, name = '', value] = /^@([a-z]+)(?:\s*=(.*))?$/.exec(trimmed) ?? /^@(outfile)\s(.*)$/.exec(trimmed) ?? [];
  const known = (value === undefined ? BARE : WITH_VALUE).includes(name);
  return { text, at, directive: known ? name : undefined, value: value?.trim() ?? '' };
}

/** The directive that an argument looks like a slip for. `@args.rsp` and `@scope/pkg` look like none. */
function nearMiss(text: string): string | undefined {
  const name = /^\s*@([a-z_-]+)(?:$|[\s=:])/i.exec(text)?.[1];
  const near = name && nearest(name, [...WITH_VALUE, ...BARE], name.length > 5 ? 2 : 1);
  return near && `@${near}${WITH_VALUE.includes(near) ? '=…' : ''}`;
}

function readRetmap({ value, at }: ConfigLine): [number, number][] {
  return value.split(',').map((pair) => {
    const [, from, to] = /^(-?\d{1,10})\s*=>\s*(-?\d{1,10})$/.exec(pair.trim()) ?? [];
    if (!from || !to) throw new Fault(`Unable to parse '@retmap=${value}': expected pairs such as 1=>0,2=>4`, at);
    return [Number(from), Number(to)];
  });
}

function apply(line: ConfigLine, command: Command): void {
  const { directive, value: path, at } = line;
  if (directive === 'retmap') command.retmap = new Map([...(command.retmap ?? []), ...readRetmap(line)]);
  else if (directive === 'manual') command.manual = true;
  else if (directive === 'disable') command.disabled = true;
  else if (directive === 'tags') command.tags.push(...line.value.split(',').flatMap((tag) => tag.trim() || []));
  else if (path === '') throw new Fault(`@${directive}= needs a path`, at);
  else if (directive === 'outfile') command.outfile = path;
  else if (directive === 'cd') command.cwd = { path, at };
  else if (directive === 'mkdir') command.mkdirs?.push({ path, at });
  else command.envFiles?.push({ path, at });
}

function launchOf(lines: string[]): Pick<Command, 'launch' | 'words'> {
  // White space is kept in arguments, but around a program's name it is a slip that nobody can see.
  const words = lines.map((line, index) => (index === 0 && !/\S\s+\S/.test(line) ? line.trim() : line));
  const [first = ''] = words;
  if (first === 'upbuild') return { launch: 'upbuild', words };
  if (words.length !== 1 || !/\s/.test(first)) return { launch: 'direct', words };
  const nested = /^upbuild [\w =,./-]+$/.test(first);
  return nested ? { launch: 'upbuild', words: first.trim().split(/ +/) } : { launch: 'shell-line', words };
}

function readCommand(lines: ConfigLine[], shared: EnvFile[], { folder, warn }: Reading): Command {
  const at = lines.find(({ directive }) => !directive)?.at;
  const command = commandWith({ at, folder, words: [], launch: 'direct', mkdirs: [], envFiles: [...shared] });
  let words = command.words;
  for (const line of lines) {
    if (line.directive === '--') {
      if (words === command.defaults) words.push('--');
      words = command.defaults;
    } else if (line.directive === '---') {
      throw new Fault('@--- closes the header, so it must come once, before the first command', line.at);
    } else if (line.directive) {
      apply(line, command);
    } else {
      const meant = nearMiss(line.text);
      if (meant) warn(`'${line.text}' is passed on as an argument (did you mean ${meant}?)`, line.at);
      // With white space on both sides, it is surely meant.
      if (command.words.length > 0 && /^\S.*\s$/.test(line.text))
        warn('the white space that ends this line is part of the argument', line.at);
      words.push(line.text);
    }
  }
  if (!command.at) throw new Fault('this command has no program', lines[0]?.at);
  return { ...command, ...launchOf(command.words), tags: [...new Set(command.tags)] };
}

/** Takes the header out of the lines: up to `@---` if that comes before any command, else the leading `@env`s. */
function splitHeader(lines: ConfigLine[]): { header: ConfigLine[]; body: ConfigLine[] } {
  const end = lines.findIndex(({ directive = '&&' }) => ['&&', '--', '---'].includes(directive));
  const leading = end < 0 ? lines : lines.slice(0, end);
  if (lines[end]?.directive === '---') {
    const stray = leading.find(({ directive }) => directive !== 'env');
    if (stray) throw new Fault(`@${stray.directive} belongs to a command, so it must come after @---`, stray.at);
    return { header: leading, body: lines.slice(end + 1) };
  }
  const header = new Set(leading.filter(({ directive }) => directive === 'env'));
  return { header: [...header], body: lines.filter((line) => !header.has(line)) };
}

function readLines(file: string, text: string): ConfigLine[] {
  return text
    .split('\n')
    .map((line, index) => readLine(line, { file, line: index + 1 }))
    .filter((line) => line.text.trim() !== '' && !line.text.startsWith('#'));
}

/** Whether another command would need an `&&` before it. */
export function endsInCommand(text: string): boolean {
  const last = readLines('', text).findLast(({ directive }) => !directive || directive === '&&');
  return last !== undefined && !last.directive;
}

export function readUpbuild(file: string, text: string, reading: Reading): Config {
  const lines = readLines(file, text);
  for (const line of lines) refuseUndecoded(line.text, () => line.at);
  const { header, body } = splitHeader(lines.filter(({ directive }) => directive !== 'quiet'));
  const shared: EnvFile[] = header.map(({ value, at }) => ({ path: value, at, shared: true }));
  if (shared.length === 0) shared.push({ path: '.upbuild.env', at: { file, line: 1 }, shared: true, implicit: true });

  const groups: ConfigLine[][] = [[]];
  for (const line of body) {
    if (line.directive === '&&') groups.push([]);
    else groups.at(-1)?.push(line);
  }
  const commands = groups.filter((group) => group.length > 0).map((group) => readCommand(group, shared, reading));
  if (commands.length === 0) throw new Fault('the file has no command', { file, line: 1 });
  return { file, folder: reading.folder, commands, quiet: lines.some(({ directive }) => directive === 'quiet') };
}
