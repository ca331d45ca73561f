import type { Command, Offered } from '../config/command.js';
import { EXIT, Fault, type Warn } from '../fault.js';
import type { Options } from '../options/options.js';
import { didYouMean, listOfFirst } from '../text/words.js';

const MOST_LISTED = 40;

/** In file order, without those that only disabled commands have. */
export function tagsOf(commands: Command[]): string[] {
  return [...new Set(commands.flatMap(({ tags, disabled }) => (disabled ? [] : tags)))];
}

function listing(tags: string[]): string {
  return tags.length === 0 ? 'there are no tags' : `the tags are: ${listOfFirst(MOST_LISTED, tags)}`;
}

function refusal(cause: string, commands: Command[]): Fault {
  return new Fault(`${cause}; ${listing(tagsOf(commands))}`, undefined, EXIT.notSelected);
}

/** For each tag that the rules name, whether it is selected or rejected in the end. */
function wantedTags(commands: Command[], rules: Options['tagRules'], warn: Warn): Map<string, boolean> {
  const known = new Set(commands.flatMap(({ tags }) => tags));
  const rejectable = new Set(commands.flatMap(({ offered }) => offered?.rejectedBy ?? []));
  // White space at the ends of a target's name cannot be seen, nor typed in an input.
  const tagFor = (name: string) => (known.has(name) ? name : [...known].find((tag) => tag.trim() === name));

  const wanted = new Map<string, boolean>();
  for (const { select, tags } of rules) {
    const names = tagFor(tags.trim()) ? [tags.trim()] : tags.split(',').flatMap((tag) => tag.trim() || []);
    for (const name of names) {
      if (tagFor(name) === undefined) {
        const unknown = `unknown tag '${name}'${didYouMean(name, tagsOf(commands))}`;
        if (select) throw refusal(unknown, commands);
        if (!rejectable.has(name)) warn(`rejecting the ${unknown}`);
      }
      wanted.set(tagFor(name) ?? name, select);
    }
  }
  return wanted;
}

function nothingToBuild({ why, advice }: NonNullable<Offered['idle']>, commands: Command[]): Fault {
  const tags = tagsOf(commands.filter(({ offered }) => !offered?.idle));
  const run = advice ? 'run' : 'run (--ub-run=)';
  const way =
    tags.length > 0 ? `select a tag, or give the command as ${run}; ${listing(tags)}` : `give the command as ${run}`;
  return new Fault(`nothing to build: ${why}; ${way}`, undefined, EXIT.failed, advice);
}

/** The commands to run. An empty choice is a fault: a typo in a matrix must never be green. */
export function select(commands: Command[], rules: Options['tagRules'], warn: Warn): Set<Command> {
  const wanted = wantedTags(commands, rules, warn);
  const anySelected = [...wanted.values()].includes(true);
  if (!anySelected && rules.some(({ select }) => select)) {
    warn('no selected tag is left, as each is also rejected or empty, so the default commands run');
  }
  const meant = commands.filter(({ tags, manual, offered }) => {
    if ([...tags, ...(offered?.rejectedBy ?? [])].some((tag) => wanted.get(tag) === false)) return false;
    return anySelected ? tags.some((tag) => wanted.get(tag)) : !manual;
  });
  const idle = meant.length === 1 && meant[0]?.offered?.idle;
  if (idle) throw nothingToBuild(idle, commands);
  const chosen = meant.filter(({ disabled }) => !disabled);
  if (chosen.length > 0) return new Set(chosen);
  throw refusal(wanted.size > 0 ? 'nothing is selected' : 'nothing is selected: no command runs by default', commands);
}
