// What GitHub's runner makes of a step's output.
import { readFileSync } from 'node:fs';

const KNOWN = new Set(
  'add-mask add-matcher remove-matcher debug error warning notice group endgroup echo set-output save-state set-env add-path stop-commands'.split(
    ' ',
  ),
);
const SEVERITIES = ['error', 'warning', 'notice'];

const unescaped = (text, codes) => text.replace(new RegExp(`%(?:0D|0A|25${codes})`, 'g'), decodeURIComponent);

/** `::name a=1,b=2::data` at the start of a line, or `##[name a=1;b=2]data` anywhere in it. */
function toCommand(line, resumeWord) {
  for (const [syntax, separator, inProperties, inData] of [
    [/^\s*::([^ ]*?)(?: (.*?))?::(.*)$/s, ',', '|3A|2C', ''],
    [/##\[([^ \]]*)(?: ([^\]]*))?\](.*)$/s, ';', '|3B|5D', '|3B|5D'],
  ]) {
    const [, word = '', properties = '', data] = syntax.exec(line) ?? [];
    const name = word.toLowerCase();
    if (!KNOWN.has(name) && name !== resumeWord) continue;
    const pairs = properties
      .split(separator)
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/s, 2).map((part) => unescaped(part, inProperties)));
    return { name, ...Object.fromEntries(pairs), message: unescaped(data, inData) };
  }
  return undefined;
}

/** The runner knows a secret, and each of its lines, only when it is whole. */
function masked(text, secrets) {
  const known = secrets.flatMap((secret) => [secret, ...secret.split(/[\r\n]/)]).filter((secret) => secret.trim());
  return known.sort((a, b) => b.length - a.length).reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
}

const matchersIn = (file) => JSON.parse(readFileSync(file, 'utf8')).problemMatcher;

/** Only matchers of one line. They fire even while commands are stopped. */
function matched(line, matchers) {
  for (const { pattern } of matchers) {
    const found = new RegExp(pattern[0].regexp).exec(line);
    if (found) return { name: found[pattern[0].severity] ?? 'error', message: found[pattern[0].message] };
  }
  return undefined;
}

/**
 * `commands` were obeyed, `log` is the text that is shown, and `annotations` are those that are kept. `secrets` are the
 * job's, and `matcherFiles` are what earlier steps registered.
 */
export function readLog(stdout, { secrets: given = [], matcherFiles = [] } = {}) {
  const secrets = [...given];
  const mask = (text) => masked(text, secrets);
  const [commands, text, annotations, groups] = [[], [], [], []];
  let matchers = matcherFiles.flatMap(matchersIn);
  let resumeWord;

  const annotate = (issue) => {
    if (!issue.message.trim() || annotations.filter(({ name }) => name === issue.name).length >= 10) return;
    const fields = Object.entries(issue).map(([key, value]) => [key, key === 'name' ? value : mask(value)]);
    annotations.push({ ...Object.fromEntries(fields), message: mask(issue.message).slice(0, 4096) });
  };
  const obey = (command) => {
    const { name, message, owner } = command;
    commands.push(command);
    if (name === 'add-mask') secrets.push(message);
    if (name === 'group') groups.push(mask(message));
    if (name === 'add-matcher') matchers.push(...matchersIn(message));
    if (name === 'remove-matcher') matchers = matchers.filter((matcher) => matcher.owner !== owner);
    if (SEVERITIES.includes(name)) annotate(command);
  };

  for (const line of stdout.split(/\r\n|\r|\n/)) {
    const command = toCommand(line, resumeWord);
    if (command && command.name === (resumeWord ?? 'stop-commands')) {
      resumeWord = resumeWord ? undefined : command.message.toLowerCase();
      if (resumeWord) secrets.push(command.message);
      text.push(mask(line));
    } else if (command && !resumeWord) obey(command);
    else {
      const issue = matched(line, matchers);
      if (issue) annotate(issue);
      text.push(mask(line));
    }
  }
  return {
    commands,
    suspended: resumeWord !== undefined,
    log: text.join('\n'),
    groups,
    annotations,
    /** The owners of the matchers that the next step would have. */
    matchers: matchers.map(({ owner }) => owner),
    mask,
  };
}
