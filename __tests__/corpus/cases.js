// A case is `TOOL/NAME.yml` with its logs beside it. Its keys are:
//   files, cwd       The sources, and the folder to run in.
//   command, colour  Scripts that print the plain and the coloured log.
//   expect           The problems, with any of `column`, `endLine`, `endColumn`, `code` and `notes`. `message` may be a
//                    part of the message. A case with none is a clean log.
//   truth            A `command` that prints the problems in a `format` of `truth/`.
//   failed           Whether to read the log as that of a failed command.
//   writtenFrom      In place of `command`: where a log that was not recorded comes from.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

const CORPUS = dirname(fileURLToPath(import.meta.url));

/** Stands in logs for the folder that the tool ran in. */
export const ROOT = '{ROOT}';

/** The cases whose `TOOL/NAME` starts with one of the prefixes, or all of them. */
export function loadCases(prefixes = []) {
  return readdirSync(CORPUS, { recursive: true })
    .filter((path) => path.endsWith('.yml'))
    .map((path) => path.slice(0, -'.yml'.length).replaceAll('\\', '/'))
    .filter((id) => prefixes.length === 0 || prefixes.some((prefix) => id.startsWith(prefix)))
    .sort()
    .map((id) => {
      const stem = join(CORPUS, id);
      return { ...parse(readFileSync(`${stem}.yml`, 'utf8')), id, stem, tool: id.split('/')[0] };
    });
}

/** Writes the case's sources to a new folder and returns it. */
export function layOut(sample) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'corpus-')));
  for (const [path, text] of Object.entries(sample.files ?? {})) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  mkdirSync(join(root, sample.cwd ?? '.'), { recursive: true });
  return root;
}

export function logsOf(sample) {
  return [`${sample.stem}.log`, `${sample.stem}.colour.log`].filter((path) => existsSync(path));
}

export function expectedOf(sample) {
  const fromTool = sample.truth ? JSON.parse(readFileSync(`${sample.stem}.truth.json`, 'utf8')) : [];
  return [...fromTool, ...(sample.expect ?? [])];
}
