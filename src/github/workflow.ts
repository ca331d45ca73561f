import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Workflow } from '../build/host.js';
import type { Setting } from '../options/table.js';
import { isFile } from '../repo/paths.js';
import { PASTED_INPUTS } from '../secret/input-words.js';
import { type Assignment, pastedInto, secretVariables } from '../secret/pasted.js';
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
// uses: ./.github/actions/build
const USES_LOCAL = /(?<=\buses: *["']?)\.\/[^\s"']*/g;

/** The texts of a workflow, and of the repository's own workflows and actions that it uses. */
function textsFrom(workflowFile: string, root: string): string[] {
  const texts: string[] = [];
  const paths = new Set([workflowFile]);
  for (const path of paths) {
    const file = ['', 'action.yml', 'action.yaml'].map((name) => join(root, path, name)).find(isFile);
    const text = file ? readFileSync(file, 'utf8') : '';
    if (text) texts.push(text);
    for (const used of text.match(USES_LOCAL) ?? []) paths.add(used);
  }
  return texts;
}

export interface WorkflowSecrets {
  /** What the step's inputs were made from. Undefined where the checkout does not show it, and only a guess is left. */
  workflow?: Workflow;
  /** The values of the variables that it fills from `secrets`. */
  secrets: string[];
}

/** Reads the running workflow from the checkout, to learn where the runner has pasted secrets. */
export async function readWorkflow(
  root: string,
  { workflowFile }: Event,
  settings: Setting[],
  env: NodeJS.ProcessEnv,
): Promise<WorkflowSecrets> {
  const texts = workflowFile ? textsFrom(workflowFile, root) : [];
  const inputs = settings.filter(({ name }) => PASTED_INPUTS.has(name));
  const usesSecrets = texts.some((text) => /\bsecrets[.:[]/.test(text));
  // The YAML parser is slow to load, so it waits for a workflow that needs it.
  if (texts.length === 0 || (inputs.length === 0 && !usesSecrets)) return { secrets: [] };
  const assignments: Assignment[] = texts.flatMap((await import('./workflow-yaml.js')).assignmentsIn);
  const text = [...texts, ...PUBLIC_VARIABLES.map((name) => env[name])].join('\n');
  const secrets = secretVariables(assignments, env);

  // What was pasted into each input, for each template that it may have been made from.
  const readings = inputs.map(({ name, value }) =>
    assignments
      .filter((assignment) => assignment.name === name)
      .map(({ template }) => pastedInto(template, value))
      .filter((pasted) => pasted !== undefined),
  );
  // As in another repository's workflow or action. If that is handed secrets, any unknown word may be one.
  const isWrittenElsewhere = readings.some((ways) => ways.length === 0);
  return { secrets, workflow: isWrittenElsewhere && !usesSecrets ? undefined : { text, pasted: readings.flat(2) } };
}
