import { escapeRegExp } from '../text/regexp.js';

// ${{ secrets.KEY }}, or several with nothing between them to tell their values apart
const EXPRESSIONS = /((?:\$\{\{.*?\}\})+)/s;
const MAY_BE_SECRET = /\b(?:secrets|env|inputs|steps)\b/;
// echo "NAME=${{ secrets.KEY }}" >> $GITHUB_ENV
const IN_SCRIPT = /(\w+)=["']?(\$\{\{.*?\}\})/g;
const SHORTEST = 3;

/** A key of a workflow and its value as written, such as a variable under `env` or an input under `with`. */
export interface Assignment {
  name: string;
  template: string;
}

/**
 * What the runner pasted into a template to make an input, where that may be a secret. Undefined if the input was not
 * made from this template.
 */
export function pastedInto(template: string, input: string, secretive = MAY_BE_SECRET): string[] | undefined {
  const [opening = '', ...rest] = template.trim().split(EXPRESSIONS);
  const text = input.trim();
  if (!text.startsWith(opening)) return undefined;
  const pasted: string[] = [];
  let at = opening.length;
  for (let index = 0; index < rest.length; index += 2) {
    const [expressions = '', following = ''] = rest.slice(index);
    const isLast = index + 2 === rest.length;
    const end = isLast ? text.lastIndexOf(following) : text.indexOf(following, at);
    if (end < at) return undefined;
    if (secretive.test(expressions)) pasted.push(text.slice(at, end).trim());
    at = end + following.length;
  }
  return at === text.length ? pasted : undefined;
}

/** The secrets in `env`: what the workflow fills variables with from `secrets`, also by way of a variable or an input. */
export function secretVariables(written: Assignment[], env: NodeJS.ProcessEnv): string[] {
  const inScripts = written.flatMap(({ template }) => [...template.matchAll(IN_SCRIPT)]);
  const assignments = [...written, ...inScripts.map(([, name = '', template = '']) => ({ name, template }))];
  const names = new Set<string>();
  const usesSecret = (): RegExp => {
    const indirect = [...names].map((name) => `|\\b(?:env|inputs)\\.${escapeRegExp(name)}(?![\\w-])`);
    return new RegExp(`\\$\\{\\{(?:(?!\\}\\}).)*?(?:(?<![\\w./-])secrets\\s*[.[)]${indirect.join('')})`, 'is');
  };
  for (let known = -1; known < names.size; ) {
    known = names.size;
    const pattern = usesSecret();
    for (const { name, template } of assignments) if (pattern.test(template)) names.add(name);
  }
  const pattern = usesSecret();
  const values = assignments.flatMap(({ name, template }) => pastedInto(template, env[name] ?? '', pattern) ?? []);
  // `${{ secrets.KEY != '' }}` gives `true`, and another job may give the variable a plain value.
  const plain = new Set(['true', 'false', ...assignments.map(({ template }) => template)]);
  return values.filter((value) => value.length >= SHORTEST && !plain.has(value));
}

/** What the runner and the system set in every job. */
const STANDARD_NAME = /^(?:GITHUB_|RUNNER_|ACTIONS_|Image|LC_|(?:LANG|TERM|HOSTNAME|COMPUTERNAME|USER|USERNAME)$)/;
// production   v22.1.0   -O2 -Wall   /opt/jdk   C:\jdk
const ORDINARY_VALUE = /^(?:[A-Z]?[a-z]+$|v?\d+\.\d[\w.+-]*$|-[-\w][^\n]* -|[.~]*\/[\w.-]+(?:[/:]|$)|[A-Za-z]:[\\/])/;
const SHORTEST_UNEXPLAINED = 8;

/**
 * The values in `env` that no public text accounts for. An earlier step may have fetched one from a vault and masked
 * it, and the runner does not tell an action what is masked.
 */
export function unexplainedValues(env: NodeJS.ProcessEnv, publicText: string): string[] {
  return Object.entries(env)
    .flatMap(([name, value = '']) => (STANDARD_NAME.test(name) ? [] : value.trim()))
    .filter((value) => value.length >= SHORTEST_UNEXPLAINED && !ORDINARY_VALUE.test(value))
    .filter((value) => !publicText.includes(value));
}
