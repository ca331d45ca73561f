import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

if (process.platform !== 'win32') throw new Error('these tests are for Windows; .ci/under-wine runs them on Linux');

const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'upbuild-test-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

export const temporaryFolder = () => mkdtempSync(join(scratch, 'test-'));

/** Under Wine there is no compiler, so it has been built beforehand. */
function buildStandIn() {
  const program = join(scratch, 'stand-in.exe');
  execFileSync('gcc', ['-o', program, fileURLToPath(new URL('stand-in.c', import.meta.url))]);
  return program;
}

const STAND_IN = readFileSync(process.env.UPBUILD_STAND_IN ?? buildStandIn());

/** The files of a real executable that runs this JavaScript, in which `args` and `fs` are at hand. */
export const program = (path, source) => ({
  [path]: STAND_IN,
  [`${path}.js`]: `const args = process.argv.slice(2); const fs = require('fs');\n${source}`,
});

/** A folder with these files. It has a space in its name, as paths on Windows tend to. */
export function folderWith(files = {}) {
  const root = join(temporaryFolder(), 'My Project');
  const path = (file) => join(root, file);
  mkdirSync(root);
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(path(file)), { recursive: true });
    writeFileSync(path(file), content);
  }
  return { root, path, has: (file) => existsSync(path(file)), read: (file) => readFileSync(path(file), 'utf8') };
}

/** A file's text from its lines, as Notepad saves it. */
export const lines = (...texts) => `${texts.join('\r\n')}\r\n`;

export const places = (problems) => problems.map(({ file, line }) => `${file}:${line}`);
