import { resolve } from 'node:path';
import type { Services } from '../build/context.js';
import { messageOf } from '../fault.js';
import type { Options } from '../options/options.js';
import { type Baseline, fingerprintsIn } from '../problem/fingerprint.js';
import { pathInCheckout } from '../repo/checkout-record.js';
import { isFile } from '../repo/paths.js';
import { readStoredReport } from '../report/stored.js';
import type { Secrets } from '../secret/secrets.js';

function fromReport(
  name: string,
  { host, root, journal }: Pick<Services, 'host' | 'root' | 'journal'>,
): Baseline | string {
  const path = resolve(host.start, name);
  if (!isFile(path)) return `there is no file ${name}`;
  try {
    const { problems, checkout = host.checkout, outcome, filtered, omitted, unlisted } = readStoredReport(path);
    if (filtered > (unlisted?.filtered.length ?? 0) || omitted.error + omitted.warning + omitted.notice > 0) {
      journal.warn(`the baseline ${name} does not list all the problems of its run, so some old ones may count as new`);
    } else if (outcome === 'cancelled' || outcome === 'timed-out') {
      journal.warn(`the baseline ${name} is of a run that did not finish, so some old problems may count as new`);
    }
    const inRepository = (file: string): string => pathInCheckout(checkout?.path ?? '.', file);
    const files = new Set(problems.flatMap(({ file }) => file ?? []));
    const isGone = (file: string): boolean => !isFile(resolve(root, host.checkout?.path ?? '', file));
    return {
      source: name,
      fingerprints: fingerprintsIn({ problems, unlisted }, inRepository).concat(unlisted?.ignored ?? []),
      goneFiles: [...files].map(inRepository).filter(isGone),
    };
  } catch (error) {
    return `${name}: ${messageOf(error)}`;
  }
}

/** The report that `baseline` names, or else what the host has stored; or why there is neither. */
export async function loadBaseline(
  { baseline: name }: Pick<Options, 'baseline'>,
  services: Pick<Services, 'host' | 'root' | 'journal'> & { secrets: Secrets },
): Promise<Baseline | string> {
  if (name !== undefined) return fromReport(name, services);
  const { host, secrets } = services;
  // It was stored under the name that its report had, from which secrets are removed.
  return (await host.baseline?.((checkName) => secrets.redact(checkName))) ?? 'none was named with --ub-baseline';
}
