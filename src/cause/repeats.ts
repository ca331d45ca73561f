/** What task runners, package managers and shells say about a failure that happened inside something that they ran. */
const REPEATS = [
  // make: *** [Makefile:4: all] Error 2
  /\*\*\* \[.*\] Error \d+|recipe for target .* failed|\*\*\* Waiting for unfinished|not remade because of errors/,
  // command finished with error: command (/w/web) npm run build exited (1)
  /\b(?:exit(?:ed|ing)?|returned|finished|failed|ended|completed|terminated)\b.{0,40}?\b(?:code|status|value)\b\W{0,3}(?:of |is )?-?\d|\bexited (?:with )?\(?\d|non-?zero (?:exit|code|status|return)/i,
  // Execution failed for task ':test'.
  /^\W*(?:\w+\W{1,3})?(?:command failed|execution failed for task|build (?:failed|failure|stopped)|compilation (?:failed|terminated)|run failed)\b/i,
  // There were failing tests. See the report at: …
  /\bthere (?:were|are) (?:failing tests|test failures)|\btests? (?:run |suites? )?(?:failed|unsuccessful)\W*(?:$|see |to rerun)|errors while running ctest/i,
];

/** Whether a message only repeats that something failed, and leaves it to other lines to say what. */
export function onlyRepeatsFailure(message: string): boolean {
  const [first = ''] = message.slice(0, 400).split('\n', 1);
  return REPEATS.some((pattern) => pattern.test(first));
}
