import { createHash } from 'node:crypto';
import type { Options } from '../options/options.js';
import type { OptionName } from '../options/table.js';
import { PASTED_INPUTS } from '../secret/input-words.js';
import { Secrets } from '../secret/secrets.js';
import { cut } from '../text/cut.js';

/** The inputs that a matrix may vary, each with what stands before its value. */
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
const LONGEST_DETAIL = 100;

const digest = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 6);

/** `upbuild / build (Linux, host)`. An action is not told its matrix, so the name is made of what differs. */
export function defaultCheckName(options: Options, env: NodeJS.ProcessEnv): string {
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
  const detail = given.join(', ');
  const short = detail.length > LONGEST_DETAIL ? `${cut(detail, LONGEST_DETAIL)} ${digest(detail)}` : detail;
  const runner = [env.ImageOS || env.RUNNER_OS, env.RUNNER_ARCH !== 'X64' && env.RUNNER_ARCH].filter(Boolean).join(' ');
  const within = [runner, short].filter(Boolean).join(', ');
  return `${['upbuild', env.GITHUB_JOB].filter(Boolean).join(' / ')}${within && ` (${within})`}`;
}
