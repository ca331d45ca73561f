import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isFile } from '../repo/paths.js';
import type { Event } from './event.js';

/** What workflows often paste into an input, and anyone may know. */
const PUBLIC_VARIABLES = [
  'GITHUB_WORKSPACE',
  'GITHUB_REPOSITORY',
  'GITHUB_SHA',
  'GITHUB_REF',
  'GITHUB_HEAD_REF',
  'RUNNER_OS',
  'RUNNER_TEMP',
];

/** The text that inputs are made of, secrets apart. Undefined if the workflow's file is not in the checkout. */
export function workflowText(root: string, { workflowFile }: Event, env: NodeJS.ProcessEnv): string | undefined {
  const file = workflowFile && join(root, workflowFile);
  if (!file || !isFile(file)) return undefined;
  return [readFileSync(file, 'utf8'), ...PUBLIC_VARIABLES.map((name) => env[name])].join('\n');
}
