import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { upbuildReport } from './cli.js';
import { temporaryFolder } from './project.js';

/** Runs a shell script through the CLI, with a config that is no part of the project. `patch` is the patch's path. */
export async function runScript(project, script, flags = [], options = {}) {
  const folder = temporaryFolder();
  const [file, config, patch] = ['script.sh', '.upbuild', 'fixes.patch'].map((name) => join(folder, name));
  writeFileSync(file, script);
  writeFileSync(config, `sh\n${file}\n@cd=${project.path(options.cwd)}\n`);
  const result = await upbuildReport(project, [`--ub-config=${config}`, `--ub-patch-file=${patch}`, ...flags], options);
  return { ...result, patch, problems: result.report.problems };
}

/** A script that prints these lines and then exits. */
export const printing = (log, exitCode = 1) => `cat <<'END'\n${log.join('\n')}\nEND\nexit ${exitCode}`;

/** A formatter's diff that replaces one line. */
export const lineDiff = (file, line, before, after) => [
  `--- ${file}.orig`,
  `+++ ${file}`,
  `@@ -${line} +${line} @@`,
  `-${before}`,
  `+${after}`,
];
