import { counted } from '../../text/words.js';
import { placeText, type Report } from '../report.js';
import { baselineLines } from './baseline.js';
import { Budget } from './budget.js';
import { changeBehind } from './change.js';
import { commandDetails, commandTable, logTails, otherSuspects } from './commands.js';
import { headline, tellsAll, verdict } from './headline.js';
import { withShortLegNames } from './legs.js';
import { block, code, link, sentence } from './markdown.js';
import { frequentRules, type Linker, problemList } from './problems.js';
import { testSection } from './tests.js';

export const JOB_SUMMARY_BYTES = 1024 * 1024;
/** For the heading of the problems, the fold of the last files and the closing words on what is missing. */
const RESERVED = 480;
const MOST_WARNINGS = 20;

function ownWarnings({ warnings }: Report, budget: Budget): string {
  const lines = warnings.slice(0, MOST_WARNINGS).map(({ message, file = null, line = null }) => {
    const place = placeText({ file, line });
    return budget.take(`> ⚠️ ${place && `${code(place)} `}${sentence(message)}\n\n`);
  });
  budget.short ||= warnings.length > MOST_WARNINGS;
  return lines.join('');
}

function whatIsMissing({ counts, filtered, ignored, baseline }: Report, listed: number, short: boolean): string {
  const unlisted = counts.error + counts.warning + counts.notice - listed;
  const sentences = [
    unlisted > 0 && `${counted(unlisted, 'more problem')} not shown, for lack of room.`,
    unlisted === 0 && short && 'Some detail is not shown, for lack of room.',
    (unlisted > 0 || short) && 'The JSON report has more.',
    filtered > 0 &&
      `${baseline ? counted(filtered, 'old problem') : `${counted(filtered, 'problem')} outside this change`} not shown.`,
    ignored && `${counted(ignored, 'problem')} ignored.`,
  ].filter(Boolean);
  return sentences.length > 0 ? `_${sentences.join(' ')}_\n\n` : '';
}

/** The run as GitHub-flavoured Markdown, in at most `limit` bytes. */
export function renderSummary(whole: Report, limit: number, linkTo: Linker = () => undefined): string {
  const report = withShortLegNames(whole);
  const budget = new Budget(limit - RESERVED);
  const opening = budget.take(verdict(report) + baselineLines(report));
  if (!opening) return '';
  const first = budget.take(headline(report, linkTo));
  const change = budget.take(changeBehind(report, linkTo));
  const tests = testSection(report, budget);
  const { advice, rerun, outcome, problems } = report;
  const worthRepeating = rerun && (outcome !== 'success' || problems.length > 0);
  const repeat = worthRepeating
    ? budget.share(0.1, (part) => part.take(`To repeat this locally:\n\n${block(rerun, '', 'sh')}`))
    : '';
  const next = advice
    ? budget.share(0.1, (part) => part.take(`${advice.text}\n\n${block(advice.code, '', advice.language)}\n`))
    : '';
  const tails = budget.share(0.4, (part) => logTails(report, part));
  const suspects = budget.share(0.1, (part) => otherSuspects(report, part));
  const table = budget.share(0.4, (part) => commandTable(report, part));
  const details = budget.share(0.2, (part) => ownWarnings(report, part) + commandDetails(report, part));
  const rules = budget.take(frequentRules(report));
  const { text, listed } = first && tellsAll(report) ? { text: '', listed: 1 } : problemList(report, linkTo, budget);
  const list = text && `### Problems\n\n${rules}${text}`;
  return [
    opening,
    first,
    change,
    tests,
    table,
    next,
    details,
    list,
    whatIsMissing(report, listed, budget.short),
    suspects,
    tails,
    repeat,
  ].join('');
}

/** The summary of a public report, for a check run or a comment. It links to the run, which has the rest. */
export function renderPostedSummary(report: Report, limit: number, links: { run?: string; place: Linker }): string {
  const more = links.run ? `\n${link("The job's summary and log", links.run)} have more.\n` : '';
  return renderSummary(report, limit - Buffer.byteLength(more), links.place) + more;
}
