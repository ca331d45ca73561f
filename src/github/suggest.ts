import { messageOf } from '../fault.js';
import type { Result } from '../pipeline/pipeline.js';
import type { Report } from '../report/report.js';
import { publicReport } from '../secret/public-report.js';
import { counted } from '../text/words.js';
import type { ActionStep } from './annotate.js';
import { type Api, isRefusal } from './api.js';
import { pullRequestDiff } from './remote-diff.js';
import { Review } from './review.js';
import { digestOf } from './review-marker.js';
import { planReview } from './review-plan.js';
import { isGitea } from './server.js';
import { suggestionsFor } from './suggestions.js';

const REVIEW_BODY =
  "The build's tools suggest these fixes. To commit several at once, add them to a batch under Files changed.";

function isComplete({ outcome, commands }: Report): boolean {
  const ran = commands.every(({ status }) => status === 'passed' || status === 'failed');
  return outcome === 'success' || (outcome === 'failure' && commands.length > 0 && ran);
}

/** Brings the pull request's suggestions up to date, and returns what there is to say about it. */
async function updateReview(
  report: Report,
  api: Api,
  number: number,
  { checkout }: ActionStep,
): Promise<string | undefined> {
  const { head } = checkout.built;
  const review = new Review(api, number);
  const withFix = report.problems.filter(({ fix }) => fix);
  const diff = withFix.length > 0 ? (await pullRequestDiff(api, number)).diff : new Map();
  // Asked after the diff, which is therefore that of this head too.
  if (!head || (await review.head()) !== head)
    return 'no suggestions: the pull request is not at the commit that was built';

  const fixes = suggestionsFor(withFix, diff, checkout.atHead);
  const posted = await review.posted();
  const owner = digestOf(report.name ?? '');
  const { fresh, stale } = planReview(fixes, posted, { owner, head, isComplete: isComplete(report) });
  if (fresh.length > 0) await review.post(fresh, posted, { head, owner, body: REVIEW_BODY });
  for (const comment of stale) await review.delete(comment);

  const unfit = withFix.length - fixes.length;
  const news = [
    fresh.length > 0 && `posted ${counted(fresh.length, 'suggestion')}`,
    stale.length > 0 && `deleted ${counted(stale.length, 'old suggestion')}`,
    unfit > 0 &&
      `no suggestion for ${counted(unfit, 'problem')} whose fix is outside the diff, spans a deleted line or overlaps another`,
  ];
  return news.filter(Boolean).join('; ') || undefined;
}

function whyNot(error: unknown): string {
  const help = isRefusal(error) ? ' They need `permissions: pull-requests: write`, which forks never get.' : '';
  return `cannot update the suggestions: ${messageOf(error)}.${help}`;
}

/** Does what `suggest` asks. Whatever goes wrong is one line in the log. */
export async function suggest({ report, secrets }: Result, step: ActionStep): Promise<void> {
  const { inputs, checkout, api, log } = step;
  const { mode } = inputs.options;
  if (mode === 'list' || mode === 'print' || report.outcome === 'cancelled') return;
  if (isGitea()) return log.tell('upbuild: no suggestions: they are posted only on GitHub');
  const change = await checkout.change();
  if (typeof change === 'string' || change.pullNumber === undefined) return;
  const news = api
    ? await updateReview(await publicReport(report, { forReview: true }), api, change.pullNumber, step).catch(whyNot)
    : 'no suggestions: the API is not in use';
  if (news) log.tell(`upbuild: ${secrets.redact(news)}`);
}
