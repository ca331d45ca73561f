import type { Services } from '../build/context.js';
import type { Host } from '../build/host.js';
import { Journal } from '../build/journal.js';
import { once } from '../once.js';
import { checkoutRoot } from '../repo/paths.js';

/** All of a build's services but the two sinks, which depend on what is wanted of it. */
export function servicesOf(host: Host) {
  const root = host.workspace ?? checkoutRoot(host.start) ?? host.start;
  const journal = new Journal(host);
  for (const warning of host.warnings ?? []) journal.warn(warning);
  const askForChanges = once(() => host.changes(root, journal.warn));
  const changes: Services['changes'] = async (otherwise) => {
    const answer = await askForChanges();
    if (typeof answer !== 'string') return answer;
    if (otherwise) journal.warn(`the diff is not available (${answer}), so ${otherwise}`);
    return undefined;
  };
  const whyNoChanges = () => askForChanges().then((answer) => (typeof answer === 'string' ? answer : undefined));
  return { host, root, journal, copies: new Set<string>(), changes, whyNoChanges };
}
