import type { Problem } from '../problem/problem.js';
import { onlyRepeatsFailure } from './repeats.js';

/** The matchers that read what a build script throws. */
export const OF_SCRIPTS = new Set([
  'node',
  'python',
  'ruby',
  'php',
  'perl',
  'jvm-trace',
  'dotnet-trace',
  'make',
  'cmake',
  'msvc',
]);
// subprocess.CalledProcessError: …      Failed to execute goal org.example:run:1.0 on project shop: …
export const THROWN = /^(?:[\w.:$\\]*(?:Error|Exception): |Failed to execute goal )/;

/** Whether an error is a task runner's own, about a command that it ran. A failed test opens with its name, and is not. */
export function isWrappersError({ file, matcher, message }: Problem): boolean {
  if (file === null) return onlyRepeatsFailure(message);
  if (!OF_SCRIPTS.has(matcher) || !onlyRepeatsFailure(message)) return false;
  return THROWN.test(message) || onlyRepeatsFailure(message.split(': ', 1)[0] ?? '');
}
