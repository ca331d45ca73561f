import type { Folder } from '../folder.js';
import type { Script } from '../script.js';

// `a b: c` and `a:: c; recipe`, but not `A := c`, `A ::= c` or `a: FLAGS = c`.
const RULE = /^(?<targets>[^\s:=#][^:=#]*)::?(?![:=])(?<calls>[^=;#]*)(?:;(?<recipe>.*)|#.*)?$/;
const INCLUDE = /^[-s]?include\s(?<files>.*)/;
// .DEFAULT_GOAL := help
const DEFAULT_GOAL = /^\.DEFAULT_GOAL\s*[:?]*=\s*(?<goal>[^\s#]+)/;
// CARGO ?= cargo
const VARIABLE = /^(?:export\s+)?(?<name>\w+)\s*[:?]*=\s*(?<value>[^#]*)/;
const DIRECTIVE = /^(?:ifn?eq|ifn?def|else|export|vpath|\$\((?:error|warning|info))\b/;
// $(foreach name,$(PROGRAMS),$(eval $(call rule,$(name))))
const MAKES_RULES = /^\$[({]|\$[({]eval/;
// $(MAKE) -j4 lint test
const SUB_MAKE = /(?:\$[({]MAKE[)}]|\bmake) (?<words>[^;&|]*)/g;

export const isName = (word: string): boolean => !/^[.-]|[%$()]/.test(word);

/** A word with a variable in it is kept as `$`: something that we cannot name. */
const wordsIn = (list: string): string[] => list.replace(/\$\([^()]*\)/g, '$').match(/[^\s|]+/g) ?? [];

/** A makefile's lines, with the included ones in place and without `define` blocks. */
function linesOf(file: string, folder: Folder, seen: Set<string>): string[] {
  if (seen.has(folder.path(file))) return [];
  seen.add(folder.path(file));
  let inDefine = false;
  const lines = folder.text(file).replaceAll('\\\n', ' ').split('\n');
  return lines.flatMap((line) => {
    inDefine = inDefine ? !/^\s*endef\b/.test(line) : /^(?:(?:export|override) )?define\s/.test(line);
    if (inDefine) return [];
    const included = INCLUDE.exec(line)?.groups?.files;
    if (!included) return line;
    // A file that we cannot read may hold the first goal, so a rule that we cannot name takes its place.
    const unread = line.startsWith('include') ? '$:$' : line;
    return wordsIn(included).flatMap((name) => (folder.has(name) ? linesOf(name, folder, seen) : unread));
  });
}

/** Reads the rules from the text, as even `make -n -p` runs `$(shell …)` and remakes included files. */
export function readMakefile(file: string, folder: Folder): { rules: Map<string, Script>; goal?: string } {
  const rules = new Map<string, Script>();
  const variables = new Map<string, string>();
  let goal: string | undefined;
  let open: Script[] = [];

  const addRecipe = (written: string): void => {
    const line = written.replace(/\$[({](\w+)[)}]/g, (whole, name) => variables.get(name) ?? whole);
    const called = [...line.matchAll(SUB_MAKE)].flatMap(({ groups }) => wordsIn(groups?.words ?? ''));
    for (const rule of open) {
      rule.lines.push(line);
      if (!/^[\s@]*(?:echo|printf)\b/.test(line)) rule.calls.push(...called.filter(isName));
    }
  };

  const lines = linesOf(file, folder, new Set());
  for (const line of lines) {
    if (line.startsWith('\t')) addRecipe(line);
    const { name, value = '' } = VARIABLE.exec(line)?.groups ?? {};
    if (name) variables.set(name, value.trim());
    goal = DEFAULT_GOAL.exec(line)?.groups?.goal ?? goal;
    const { targets, calls = '', recipe } = (DIRECTIVE.test(line) ? undefined : RULE.exec(line)?.groups) ?? {};
    if (!targets) continue;
    const names = wordsIn(targets).filter((target) => !/^\.[^/]*$|%/.test(target));
    goal ??= names[0];
    for (const target of names) if (!rules.has(target)) rules.set(target, { lines: [], calls: [] });
    open = names.flatMap((target) => rules.get(target) ?? []);
    for (const rule of open) rule.calls = rule.calls.concat(wordsIn(calls));
    if (recipe) addRecipe(recipe);
  }
  // A bare `all:` is often there only to come first, and gets its work further down.
  const isPartlyRead = rules.has('$') || lines.some((line) => INCLUDE.test(line) || MAKES_RULES.test(line));
  for (const rule of rules.values()) rule.isPartlyRead = isPartlyRead;
  // What we cannot name may do anything.
  rules.delete('$');
  return { rules, goal };
}
