// A `cd` that prints nothing leaves no trace in the output, so only the scripts that ran can tell of it.
import { posix } from 'node:path';

export interface Script {
  /** A command line, or the script of a step. */
  text: string;
  /** The output tells of each `cd` of its own, though not of those in the scripts that it starts. */
  isFollowed: boolean;
}

type LinesOf = (file: string) => readonly string[] | undefined;

const MAKEFILES = ['GNUmakefile', 'makefile', 'Makefile'];
const MAKEFILE = /(?:^|\/)(?:GNUm|m|M)akefile$|\.mk$/;
const SILENT_MAKE = /^\.SILENT\b|(?:\bmake|MAKE\)|MAKEFLAGS).* (?:-[a-z]*s[a-z]*|--silent|--quiet)\b/m;
const CD = /\b(?:cd|pushd) +([^;&|>\n]+)/g;
// for dir in */; do
const LOOP_OVER_GLOB = /\bfor \w+ in [^;\n]*\*/;
const MOST_FILES = 50;

const wordsIn = (text: string): string[] => text.match(/[\w./-]+/g) ?? [];

/** The texts of the makefiles and shell scripts that a script names, and of those that they name in turn. */
function filesRunBy(script: string, folder: string, linesOf: LinesOf): Map<string, string> {
  const files = new Map<string, string>();
  const words = new Set(wordsIn(script));
  for (const word of words) {
    for (const name of /(?:^|\/)g?make$/.test(word) ? MAKEFILES : [word]) {
      const lines = files.size < MOST_FILES ? linesOf(posix.join(folder, name)) : undefined;
      if (!lines || !(MAKEFILE.test(name) || name.endsWith('.sh') || /^#!.*sh\b/.test(lines[0] ?? ''))) continue;
      const text = lines.join('\n').replace(/^\s*#.*|\\\r?\n/gm, '');
      files.set(name, text);
      for (const named of wordsIn(text)) words.add(named);
    }
  }
  return files;
}

/** Returns a test of whether a script that runs in `folder` may enter a folder of some name without saying so. */
export function silentCdTest(script: Script, folder: string, linesOf: LinesOf): (name: string) => boolean {
  const files = filesRunBy(script.text, folder, linesOf);
  const all = [script.text, ...files.values()].join('\n');
  const echoes = !SILENT_MAKE.test(all);
  const unseen = [
    // A quoted `cd` is for another shell.
    ...(script.isFollowed ? (script.text.match(/["']cd .*/g) ?? []) : [script.text]),
    ...[...files].flatMap(([name, text]) =>
      MAKEFILE.test(name) && echoes ? (text.match(/^\t[-+]?@.*/gm) ?? []) : text,
    ),
  ];
  const targets = [...unseen.join('\n').matchAll(CD)].map(([, path = '']) =>
    posix.basename(path.replace(/["')\s]+$/, '')),
  );
  const isComputed = targets.some((target) => target.includes('$'));
  const names = new Set((isComputed ? all : targets.join(' ')).match(/[\w.@-]+/g));
  const isAnyFolder = isComputed && LOOP_OVER_GLOB.test(all);
  return (name) => isAnyFolder || names.has(name);
}
