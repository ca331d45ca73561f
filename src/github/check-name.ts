import { createHash } from 'node:crypto';
import type { MatrixLeg } from '../build/host.js';
import type { Options } from '../options/options.js';
import type { OptionName } from '../options/table.js';
import { PASTED_INPUTS } from '../secret/input-words.js';
import { Secrets } from '../secret/secrets.js';
import { cut } from '../text/cut.js';

/** The inputs that choose what runs, each with what stands before its value. */
const TELLING: Partial<Record<OptionName, string>> = {
  select: '',
  reject: 'not ',
  'working-directory': 'in ',
  config: '',
  run: '',
  'log-file': '',
  args: '',
  env: '',
  vars: '',
  files: '',
  shard: 'shard ',
};
const LONGEST_PART = 100;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 6);

const shortened = (text: string): string =>
  text.length > LONGEST_PART ? `${cut(text, LONGEST_PART)} ${digest(text)}` : text;
const joined = (parts: (string | false | undefined)[], separator: string): string =>
  parts.filter(Boolean).join(separator);
const nameOf = (job: string | undefined, detail: string): string =>
  joined(['upbuild', job], ' / ') + (detail && ` (${detail})`);

/**
 * The check's default name, such as `upbuild / CI / build (22, host)`. The `former` one is what an earlier release
 * called the same check, and a baseline may still be stored under it.
 */
export function defaultCheckNames(
  options: Options,
  matrix: MatrixLeg | undefined,
  env: NodeJS.ProcessEnv,
): { name: string; former: string } {
  // Removed before a digest is taken, or the name would change whenever a token does.
  const secrets = new Secrets();
  secrets.addFrom(env);
  secrets.addFromInputs(options);
  const given = Object.entries(TELLING).flatMap(([name, label]) => {
    const value = options.settings.find((setting) => setting.name === name)?.value.trim();
    if (!value || value === '.') return [];
    const text = secrets.redact(value).replace(/\s*\n\s*/g, ' ');
    return PASTED_INPUTS.has(name) ? `${name} ${digest(text)}` : label + text;
  });
  const values = secrets.redact(matrix?.values ?? '').replace(/\s+/g, ' ');
  const job = shortened(joined([env.GITHUB_WORKFLOW, env.GITHUB_JOB], ' / '));
  const runner = joined([env.ImageOS || env.RUNNER_OS, env.RUNNER_ARCH !== 'X64' && env.RUNNER_ARCH], ' ');
  return {
    name: nameOf(job, shortened(joined([values, ...given], ', '))),
    former: nameOf(env.GITHUB_JOB, joined([runner, shortened(given.join(', '))], ', ')),
  };
}
