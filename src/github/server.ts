import { messageOf } from '../fault.js';
import { isRefusal } from './api.js';

/** Gitea and Forgejo have no Checks API and no `permissions`. Their runners are built on act, and may set `ACT`. */
export const isGitea = (): boolean => Boolean(process.env.GITEA_ACTIONS || process.env.FORGEJO_ACTIONS);

/** act may lend us the user's own token, and points at the real API. */
export const isAct = (): boolean => Boolean(process.env.ACT) && !isGitea();

/** These runners have no problem matchers and show no annotations, so the log is all that the user sees. */
export const isBuiltOnAct = (): boolean => isAct() || isGitea();

/** Why a request failed. The permissions that it needs are named only if the token was refused. */
export function whyRequestFailed(error: unknown, permissions: string): string {
  return isRefusal(error) && !isGitea() ? `${messageOf(error)}; the token needs ${permissions}` : messageOf(error);
}
