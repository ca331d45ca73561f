// The log does not show a script's `working-directory`, so it is looked up in the workflows, which are only parsed.
import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';

/** A `run:` step of a workflow. The first two may hold expressions. */
export interface WrittenStep {
  job: string;
  script: string;
  folder: string;
}

const at = (value: unknown, ...keys: string[]): unknown => keys.reduce((inner, key) => Object(inner)[key], value);

function stepsIn(workflow: unknown): WrittenStep[] {
  const defaultOf = (owner: unknown): unknown => at(owner, 'defaults', 'run', 'working-directory');
  return Object.entries(Object(at(workflow, 'jobs'))).flatMap(([id, job]) =>
    Object.values(Object(at(job, 'steps'))).map((step) => ({
      job: String(at(job, 'name') ?? id),
      script: String(at(step, 'run') ?? '').trim(),
      folder: String(at(step, 'working-directory') ?? defaultOf(job) ?? defaultOf(workflow) ?? '.'),
    })),
  );
}

/** None if no step has a folder of its own, or if a workflow cannot be read. No link is followed. */
export async function writtenSteps(root: string): Promise<WrittenStep[]> {
  try {
    const folder = join(realpathSync(root), '.github', 'workflows');
    const entries = realpathSync(folder) === folder ? readdirSync(folder, { withFileTypes: true }) : [];
    const files = entries.filter((entry) => entry.isFile() && /\.ya?ml$/.test(entry.name));
    const texts = files.map(({ name }) => readFileSync(join(folder, name), 'utf8'));
    if (!texts.some((text) => text.includes('working-directory'))) return [];
    const { parseDocument } = await import('yaml');
    return texts.flatMap((text) => stepsIn(parseDocument(text).toJS()));
  } catch {
    return [];
  }
}

/** Whether a text is a template with its expressions filled in. */
function fills(template: string, text: string): boolean {
  const [first = '', ...rest] = template.split(/\$\{\{[^}]{0,500}\}\}/);
  if (rest.length === 0) return text === first;
  return text.startsWith(first) && text.endsWith(rest.at(-1) ?? '') && rest.every((part) => text.includes(part));
}

/** The folder of a script, if all the steps that it may be agree on it. */
export function folderOf(script: string, job: string, written: WrittenStep[]): string | undefined {
  const steps = written.filter((step) => fills(step.script, script));
  const inJob = steps.filter((step) => [job, job.replace(/ \(.*/, '')].some((name) => fills(step.job, name)));
  const [folder, other] = new Set((inJob.length > 0 ? inJob : steps).map((step) => step.folder));
  return other === undefined ? folder : undefined;
}
