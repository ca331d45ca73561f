import type { Flaw } from './tool.js';

/** A task that the project wrote: a script of package.json, a rule of make, a recipe of just. */
export interface Script {
  lines: string[];
  /** The names of the scripts that run as a part of it. */
  calls: string[];
  /** Text that we cannot read may add to it. */
  isPartlyRead?: boolean;
}

export type Scripts = ReadonlyMap<string, Script>;

const oneOfPatterns = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'i');

// pnpm -r publish, twine upload dist/*, docker buildx build --push, ./scripts/deploy.sh, mvn deploy, gpg --detach-sign
const PUBLISHES = oneOfPatterns(
  // After an option the word is that option's value, as in `--skip deploy`, unless the program has such a command.
  /(?:^|(?<!\s-[\w-]+)\s|:)(?:publish|deploy)(?:\s|$)/,
  /\b(?:npm|pnpm|yarn|bun|lerna|cargo|poetry|uv|mvnw?|gradlew?)\s(?:.{0,200}[\s:])?(?:publish|deploy)(?:To(?!MavenLocal)\w+)?(?:\s|$)/,
  /^(?:(?:sh|bash|node|tsx|python3?) )?(?:\S*\/)?(?:(?:publish|deploy|release)\.\w+|(?:publish|deploy|upload)[\w-]*\.sh)|\b(?:npm|pnpm|yarn) (?:run )?release(?!\S)/,
  /\b(?:git|docker|podman|gem|nuget|helm)\)? push\b|\s--push\b/,
  /\b(?:twine|gh release|cabal|stack)\)? (?:upload|create)\b|\bgoreleaser(?: release|$)/,
  /(?:^|\s)(?:semantic-release|release-it|gh-pages|gh-deploy|hex\.publish|release:perform)(?:\s|$)/,
  /\b(?:kubectl|terraform) apply\b|\bs3 (?:sync|cp)\b|^(?:scp|rsync)\s.{0,500}\s[^\s/]+:\S*$/,
  /^(?:ssh|s?ftp|lftp|ansible-playbook)\s|\bhelm (?:upgrade|install)\b|^curl\s(?:.{0,500}\s)?(?:-T|--upload-file)\s/,
  /\bgpg2?\s(?:.{0,200}\s)?(?:--(?:detach-|clear-?)?sign|-a?[bs]+a?)\b|\b(?:cosign|signtool) sign\b|\bgpg:sign\b/,
  /^(?:debsign|jarsigner|minisign|dput)\s/,
);
// `dotnet publish` and `prisma migrate deploy` send nothing anywhere, and a dry run sends nothing yet.
const STAYS_HERE = oneOfPatterns(
  /\bdotnet publish\b|\bmigrate deploy\b|--dry-run\b|--snapshot\b/,
  // For these programs `deploy` can only be a folder.
  /^(?:npx )?(?:mkdir|rm|cp|mv|cd|\w+lint|shellcheck|prettier|biome|ruff|black|flake8|mypy|pytest|jest|vitest|mocha)\s/,
);

// jest --watchAll, tsc -w, nodemon app.js, next dev, python -m http.server
const NEVER_ENDS = oneOfPatterns(
  /\s--watch(?:All)?(?:=true)?(?!\S|\s+false)/,
  /\b(?:tsc|webpack|rollup|mocha|ava|vitest|babel)\b.{0,200}\s-w(?:\s|$)/,
  /(?:^|\s)(?:nodemon|watchexec|entr|ptw|webpack-dev-server|http\.server|runserver)(?:\s|$)/,
  /\b(?:cargo|vitest|gulp|grunt|dotnet) watch\b|\b(?:next|nuxt|vite|astro) dev\b|\b(?:webpack|ng|mkdocs|jekyll) serve\b/,
  /\bcypress open\b|\bng test\b(?!.{0,200}(?:--no-watch|--watch[= ]false))/,
);

const ONLY_TALKS = /^(?:echo|printf|true|false|exit|:|\$\((?:info|warning))(?:\s|$)/;
const ONLY_PRINTS = /^(?:true|:|exit(?: 0)?|(?:echo|printf|\$\(info)\b[^>|]*)$/;
// echo "Error: no test specified", echo "Usage: make <target>"
const EXCUSE =
  /\b(?:no (?:\w+ )?(?:tests?|build|lint|default)|not (?:specified|implemented|needed)|nothing to|todo|usage|targets|available|specify|(?:use|run|try) .?make)\b/i;
const LISTS_TASKS = /MAKEFILE_LIST|\bjust\b.{0,100}\s(?:--list|-l|--choose|--summary)\b|\b(?:grep|awk|sed)\b.{0,200}##/;
// npm ci, pip install -r requirements.txt, go mod download, pre-commit install
const INSTALLS = oneOfPatterns(
  /^(?:npm|pnpm|yarn|bun) (?:ci|i|install)\b|^yarn$/,
  /\b(?:pip3?|poetry|pipenv|pdm|bundle|composer|pre-commit)\)? install\b/,
  /^(?:uv (?:sync|venv)|go mod download|git submodule|virtualenv|rustup)\b|-m venv\b/,
  /^(?:sudo )?(?:apt|apt-get|brew|dnf) (?:-\S+ )*(?:install|update)\b|^go install \S+@/,
);
// rm -rf dist, find . -name '*.pyc' -delete
const REMOVES = /^(?:rm|\$[({]RM[)}])\s|^find\s.*\s-(?:delete|exec rm)\b/;
// What goes with an install: test -d venv, . venv/bin/activate, touch .installed
const PREPARES = /^(?:test|cd|source|\.|mkdir|touch)\s/;

// prettier --check ., cargo fmt -- --check, dprint check. Prettier with no files is only the start of another script.
const CHECKS_FORMAT = oneOfPatterns(
  /\bprettier\s(?=.{0,500}(?<!\S)(?:--check|-c|--list-different|-l)(?!\S))(?:-\S+\s+){0,20}[^-\s]/,
  /\b(?:black|isort|ruff format|cargo fmt|mix format|deno fmt|oxfmt|stylua)\s(?:.{0,500}\s)?--check/,
  /\bdprint check\b|\bbiome format\b|\bclang-format\s.{0,500}-Werror\b/,
);
const REWRITES = /\s(?:--write|-w|--fix|-i)(?!\S)/;

const NAMED_IDLE = /^_?(?:(?:show|print|list)[-_]?)?(?:help|usage|list|targets|clean)$/;
const NAMED_PUBLISHING = /^(?:publish|deploy)(?:$|[-_:])|^(?:upload|push|ship|sign)$/;
const NAMED_ENDLESS = /(?:^|[-_:])(?:watch|serve)$/;

/** A script's name, and those of all the scripts that it leads to. */
export function reachedFrom(name: string, scripts: Scripts): Set<string> {
  const reached = new Set([name]);
  for (const one of reached) for (const called of scripts.get(one)?.calls ?? []) reached.add(called);
  return reached;
}

/** The simple commands of some lines. Quoted text loses its separators first, as they are not the shell's. */
function commandsIn(lines: string[]): string[] {
  return lines
    .map((line) => line.replace(/"[^"]*"|'[^']*'/g, (quoted) => quoted.replace(/[;&|]/g, ' ')))
    .flatMap((line) => line.split(/&&|\|\||;/))
    .map((command) => command.replace(/^[\s@+-]+/, '').trimEnd())
    .filter((command) => command && !command.startsWith('#'));
}

/** How a script by itself does no work. One that only prints is `passive` unless its words are an excuse or a guide. */
function idleness(name: string, script: Script | undefined): Flaw | 'passive' | undefined {
  if (NAMED_IDLE.test(name)) return 'builds nothing';
  // What has no script is a file, or has a name that we cannot work out.
  if (!script) return undefined;
  if (script.lines.some((line) => LISTS_TASKS.test(line))) return 'builds nothing';
  const doings = commandsIn(script.lines).filter((command) => !ONLY_TALKS.test(command) || command.includes(' >'));
  if (doings.length === 0) return script.lines.some((line) => EXCUSE.test(line)) ? 'builds nothing' : 'passive';
  if (doings.every((command) => /^(?:\$[({]MAKE[)}]|make|just)(?: -\S+)* help$/.test(command))) return 'builds nothing';
  if (doings.every((command) => REMOVES.test(command))) return 'builds nothing';
  const isChore = (command: string): boolean => [INSTALLS, REMOVES, PREPARES].some((kind) => kind.test(command));
  return doings.some((command) => INSTALLS.test(command)) && doings.every(isChore) ? 'only installs' : undefined;
}

function flawOf(names: string[], commands: string[], scripts: Scripts): Flaw | undefined {
  if (NAMED_IDLE.test(names[0] ?? '')) return 'builds nothing';
  const idle = names.map((name) => idleness(name, scripts.get(name)));
  if (!idle.includes(undefined) && idle.includes('only installs')) return 'only installs';
  if (!idle.includes(undefined) && idle.includes('builds nothing')) return 'builds nothing';

  const doings = commands.filter((command) => !ONLY_TALKS.test(command));
  const publishes = (command: string): boolean => PUBLISHES.test(command) && !STAYS_HERE.test(command);
  if (names.some((name) => NAMED_PUBLISHING.test(name)) || doings.some(publishes)) return 'publishes or signs';
  // A server in the background is there for the tests that follow it.
  const neverEnds = (command: string): boolean => NEVER_ENDS.test(command) && !command.includes(' &');
  return NAMED_ENDLESS.test(names[0] ?? '') || doings.some(neverEnds) ? 'never ends' : undefined;
}

/** Whether a script, with all that it calls, is known to do no more than print. */
export function onlyPrints(name: string, scripts: Scripts): boolean {
  return [...reachedFrom(name, scripts)].every((one) => {
    const { lines = [], calls = [], isPartlyRead } = scripts.get(one) ?? {};
    const isBuild = scripts.has(one) && /^(?:all|build|compile|default)$/.test(one);
    // Under any other name, a rule with nothing in it may be a file that make knows how to build.
    const isKnown = isBuild ? !isPartlyRead : lines.length + calls.length > 0;
    return isKnown && commandsIn(lines).every((command) => ONLY_PRINTS.test(command));
  });
}

/** Whether a script, with all that it calls, does nothing but check formatting. */
export function onlyChecksFormat(name: string, scripts: Scripts): boolean {
  const checks = (command: string): boolean => CHECKS_FORMAT.test(command) && !REWRITES.test(command);
  if (!scripts.get(name)?.lines.some(checks)) return false;
  return appraise(name, scripts).text.split('\n').every(checks);
}

/** What a script runs, with all that it calls, and why it should not be run unasked. */
export function appraise(name: string, scripts: Scripts): { text: string; flaw?: Flaw; reaches: Set<string> } {
  const reaches = reachedFrom(name, scripts);
  const names = [...reaches];
  const commands = commandsIn(names.flatMap((one) => scripts.get(one)?.lines ?? []));
  const text = commands.filter((command) => !ONLY_TALKS.test(command)).join('\n');
  return { text, flaw: flawOf(names, commands, scripts), reaches };
}
