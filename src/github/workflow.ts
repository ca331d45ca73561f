import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Workflow } from '../build/host.js';
import type { Setting } from '../options/table.js';
import { isFile } from '../repo/paths.js';
import { PASTED_INPUTS } from '../secret/input-words.js';
import { pastedInto, secretVariables } from '../secret/pasted.js';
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
/** Commands and their messages are full of these, and none would do as a secret. */
const COMMON_WORDS = `build check clean compile error exit failed false format install lint release Release debug Debug
  tests true verify warning bash cargo clippy cmake ctest dotnet echo gradlew make node pnpm pytest python3 yarn`;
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
  /** What the step's inputs were made from. Undefined where the runner names no workflow, and only a guess is left. */
  workflow?: Workflow;
  /** The values of the variables that it fills from `secrets`. */
  secrets: string[];
}

/**
 * Reads the running workflow from the checkout, to learn where the runner has pasted secrets. Where the checkout lacks
 * it, as with another repository's workflow, any uncommon word of the inputs may be one.
 */
export async function readWorkflow(
  root: string,
  { workflowFile }: Event,
  settings: Setting[],
  env: NodeJS.ProcessEnv,
): Promise<WorkflowSecrets> {
  if (!workflowFile) return { secrets: [] };
  const texts = textsFrom(workflowFile, root);
  const inputs = settings.filter(({ name }) => PASTED_INPUTS.has(name));
  // The YAML parser is slow to load, so it waits for a workflow that needs it.
  const needsParser = texts.some((text) => inputs.length > 0 || /\bsecrets[.:[]/.test(text));
  const assignments = needsParser ? texts.flatMap((await import('./workflow-yaml.js')).assignmentsIn) : [];
  const text = [...texts, COMMON_WORDS, ...PUBLIC_VARIABLES.map((name) => env[name])].join('\n');
  // What was pasted into each input, for each template that it may have been made from.
  const pasted = inputs.flatMap(({ name, value }) =>
    assignments
      .filter((assignment) => assignment.name === name)
      .flatMap(({ template }) => pastedInto(template, value) ?? []),
  );
  return { secrets: secretVariables(assignments, env), workflow: { text, pasted } };
}
