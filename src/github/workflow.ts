import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isScalar, parseDocument, visit } from 'yaml';
import type { Setting } from '../options/table.js';
import { isFile } from '../repo/paths.js';
import { PASTED_INPUTS, type Workflow } from '../secret/input-words.js';
import { pastedInto } from '../secret/pasted.js';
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

/** The values that a YAML text gives to a key, at any depth. */
function valuesOf(name: string, text: string): string[] {
  const values: string[] = [];
  visit(parseDocument(text), {
    Pair(_, { key, value }) {
      if (String(key) === name && isScalar(value)) values.push(String(value.value));
    },
  });
  return values;
}

/** What was pasted into an input, for each template that it may have been made from. */
function readingsOf({ name, value }: Setting, texts: string[]): string[][] {
  return texts
    .flatMap((text) => valuesOf(name, text))
    .map((template) => pastedInto(template, value))
    .filter((pasted) => pasted !== undefined);
}

/** What a step's inputs were made from. Undefined where the checkout does not show it, and only a guess is left. */
export function readWorkflow(
  root: string,
  { workflowFile }: Event,
  settings: Setting[],
  env: NodeJS.ProcessEnv,
): Workflow | undefined {
  const texts = workflowFile ? textsFrom(workflowFile, root) : [];
  const readings = settings.filter(({ name }) => PASTED_INPUTS.has(name)).map((input) => readingsOf(input, texts));
  // As in another repository's workflow or action. If that is handed secrets, any unknown word may be one.
  const isWrittenElsewhere = readings.some((ways) => ways.length === 0);
  if (texts.length === 0 || (isWrittenElsewhere && !texts.some((text) => /\bsecrets[.:[]/.test(text))))
    return undefined;
  return { text: [...texts, ...PUBLIC_VARIABLES.map((name) => env[name])].join('\n'), pasted: readings.flat(2) };
}
