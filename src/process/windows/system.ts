import { win32 } from 'node:path';
import { type Env, lookUp } from '../../plan/env.js';
import { isFile } from '../../repo/paths.js';
import { installedPrograms } from '../../repo/programs.js';

// C:\Windows\System32\bash.exe starts WSL, a Linux with other paths and other tools.
const WSL = /\\(?:System32|Sysnative|WindowsApps)\\\w+\.exe$/i;

/** A program that comes with Windows, wherever `PATH` may point. */
export function systemProgram(name: string): string {
  return win32.join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', name);
}

/** Git's installer puts only `Git\cmd` on the path, and its shells are in `Git\bin`. */
function gitFolders(env: Env): string[] {
  const gits = installedPrograms('git', lookUp('win32', env, 'PATH'));
  const programFiles = lookUp('win32', env, 'ProgramFiles');
  return [
    ...gits.flatMap((git) => [win32.join(git, '../..'), win32.join(git, '../../..')]),
    ...(programFiles ? [win32.join(programFiles, 'Git')] : []),
  ];
}

export function findWindowsShell(shell: 'bash' | 'sh' | 'pwsh' | 'powershell', env: Env): string | undefined {
  const onPath = installedPrograms(shell, lookUp('win32', env, 'PATH'));
  if (shell === 'pwsh') return onPath[0];
  if (shell === 'powershell') return [...onPath, systemProgram('WindowsPowerShell/v1.0/powershell.exe')].find(isFile);
  const ofGit = gitFolders(env).map((folder) => win32.join(folder, 'bin', `${shell}.exe`));
  return [...onPath.filter((file) => !WSL.test(file)), ...ofGit].find(isFile);
}
