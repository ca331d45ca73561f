// Runs a workflow of the docs with act's engine. The engine may clone no action, so each becomes a local one.
import { execFile } from 'node:child_process';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../../support/documents.js';
import { cleanEnv } from '../../support/process.js';
import { REPOSITORY, temporaryFolder } from '../../support/project.js';

const composite = (inputs, run) =>
  JSON.stringify({
    name: 'stand-in',
    description: 'Keeps artifacts in a folder',
    inputs: Object.fromEntries(inputs.map((name) => [name, { description: name }])),
    runs: { using: 'composite', steps: [{ shell: 'bash', run: run.replace(/<(\w+)>/g, '$${{ inputs.$1 }}') }] },
  });

const STAND_INS = {
  'upload-artifact': composite(['name', 'path'], 'mkdir "$ARTIFACTS/<name>" && cp <path> "$ARTIFACTS/<name>"'),
  'download-artifact': composite(['pattern', 'path'], 'mkdir <path> && cp -R "$ARTIFACTS"/<pattern> <path>'),
};

/** The first workflow on a page that has this text. */
export const workflowIn = (page, text) =>
  [...readText(page).matchAll(/^```yaml\n(.*?)^```$/gms)]
    .map(([, snippet]) => snippet)
    .find((snippet) => /^jobs:/m.test(snippet) && snippet.includes(text));

/** `linesOf` gives what the terminal shows for the jobs whose names match, without those names. */
export async function runWorkflow(project, workflow) {
  for (const file of ['action.yml', 'dist/action']) {
    cpSync(join(REPOSITORY, file), project.path(`.actions/upbuild-action/${file}`), { recursive: true });
  }
  for (const [name, text] of Object.entries(STAND_INS)) project.write({ [`.actions/${name}/action.yml`]: text });
  const local = workflow.replace(/(?:OWNER|actions)\/(upbuild-action|\w+-artifact)@\w+/g, './.actions/$1');
  const sha = project.commit({ '.github/workflows/build.yml': local });
  project.git('remote', 'add', 'origin', 'http://127.0.0.1:9/acme/widget.git');

  const eventFile = join(temporaryFolder(), 'event.json');
  writeFileSync(eventFile, JSON.stringify({ pull_request: { number: 1, head: { sha }, base: { sha: project.sha } } }));
  const args = ['.github/workflows/build.yml', 'pull_request', eventFile, temporaryFolder()];
  const env = { ...cleanEnv(), HOME: temporaryFolder(), ARTIFACTS: temporaryFolder() };
  const { code, terminal } = await new Promise((resolve) => {
    execFile('act-engine', args, { cwd: project.root, env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, terminal: stdout + stderr }),
    );
  });
  const rows = [...terminal.matchAll(/^\[(.*?) *\] +(?:\| )?(.*)$/gm)];
  return { code, terminal, linesOf: (job) => rows.flatMap(([, name, text]) => (job.test(name) ? text : [])) };
}
