// Projects as a stranger's checkout has them: committed, with their lock files, and with nothing installed.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { upbuild } from './cli.js';
import { cleanEnv } from './process.js';
import { folderWith, repositoryWith, temporaryFolder } from './project.js';

/** No tool asks a server about updates, or tells one of its use. Each has a home for its caches. */
export const QUIET_TOOLS = {
  HOME: process.env.HOME,
  LC_ALL: 'C.UTF-8',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  YARN_ENABLE_TELEMETRY: '0',
  DO_NOT_TRACK: '1',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: '1',
  UV_OFFLINE: '1',
  POETRY_VIRTUALENVS_IN_PROJECT: '1',
  POETRY_KEYRING_ENABLED: '0',
};

/** An environment in which one program goes by another's name. */
export function withProgram(name, installedAs) {
  const bin = temporaryFolder();
  const program = execFileSync('sh', ['-c', 'command -v "$0"', installedAs], { encoding: 'utf8' }).trim();
  symlinkSync(program, join(bin, name));
  return { ...QUIET_TOOLS, PATH: bin + delimiter + process.env.PATH };
}

/** A repository whose `lockFile` the project's real manager has written, by the command `lock`. */
export function lockedRepository(files, lockFile, [program, ...args], env = QUIET_TOOLS) {
  const project = repositoryWith(files);
  execFileSync(program, args, { cwd: project.root, env: { ...cleanEnv(), CI: '', ...env }, stdio: 'pipe' });
  project.git('add', lockFile);
  project.git('clean', '-ffdxq');
  return { ...project, sha: project.commit() };
}

/** A package whose build needs its dependency `checker`, which runs the script that it is given. */
export const packageWithChecker = (specifier, more) => ({
  'package.json': {
    name: 'app',
    private: true,
    scripts: { build: 'checker src/app.js' },
    devDependencies: { checker: specifier },
    ...more,
  },
  'tools/checker/package.json': { name: 'checker', version: '1.0.0', bin: { checker: 'cli.js' } },
  'tools/checker/cli.js': "#!/usr/bin/env node\nrequire(require('node:path').resolve(process.argv[2]));\n",
  'src/app.js': '\nmissing();\n',
});

/** The commands that would run in a folder with these files, where only `programs` are on the path. */
export async function planFor(files, { args = [], programs = [], cwd } = {}) {
  const project = folderWith(files);
  const bin = folderWith(Object.fromEntries(programs.map((name) => [name, '#!/bin/sh\n'])));
  const { code, stdout, stderr } = await upbuild(project, ['--ub-print', ...args], { cwd, env: { PATH: bin.root } });
  const commands = stdout.replaceAll(project.root, '.').split('\n').filter(Boolean);
  return { code, commands, stderr };
}
