import { describeTests } from '../../problem/test-counts.js';
import { leadingProblem } from '../explanation.js';
import { placeText, type Report } from '../report.js';
import type { Budget } from './budget.js';
import { block, FOLD_END, foldStart, htmlCode } from './markdown.js';

const MOST_OUTPUTS = 10;

/** What the failed tests printed. Only the output of the test that is the cause is unfolded. */
function outputs(report: Report, budget: Budget): string {
  const leading = leadingProblem(report);
  const printed = [...new Set([leading ?? [], report.problems].flat())].filter(({ output }) => output);
  budget.short ||= printed.length > MOST_OUTPUTS;
  const folds = printed.slice(0, MOST_OUTPUTS).map((problem) => {
    const name = problem.test?.split('\n', 1)[0] ?? placeText(problem);
    const title = `Output of ${name ? htmlCode(name, 120) : 'a failed test'}`;
    return budget.take(foldStart(title, problem === leading) + block(problem.output ?? '') + FOLD_END);
  });
  return folds.join('');
}

/** The counts, the lines that repeat the failed tests, and what those tests printed. */
export function testSection(report: Report, budget: Budget): string {
  const { tests, rerunTests = [] } = report;
  const counts = tests ? budget.take(`**Tests:** ${describeTests(tests)}\n\n`) : '';
  const lines =
    rerunTests.length > 0 ? `To repeat only the failed tests:\n\n${block(rerunTests.join('\n'), '', 'sh')}\n` : '';
  const repeat = budget.share(0.1, (part) => part.take(lines));
  return budget.share(0.2, (part) => outputs(report, part)) + counts + repeat;
}
