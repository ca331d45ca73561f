import type { Host } from '../build/host.js';
import { failsRun } from '../judge/fails-run.js';
import type { Options } from '../options/options.js';
import { Collection } from '../problem/collection.js';
import { obtainBuild } from './obtain-build.js';
import { servicesOf } from './services.js';

/** With no report, there is nothing to remove secrets from. */
const NO_SECRETS = { add(): void {}, addFrom(): void {} };

/** The build alone, for a user who wants no problems and no report. It loads little. Returns the exit code. */
export async function runBareBuild(options: Options, host: Host): Promise<number> {
  const { verdict } = await obtainBuild(options, {
    ...servicesOf(host),
    problems: new Collection(),
    secrets: NO_SECRETS,
    prepareDiagnosis: async (...args) => (await import('../diagnose/diagnoser.js')).prepareDiagnosis(...args),
  });
  return failsRun(verdict, options) ? verdict.exitCode : 0;
}
