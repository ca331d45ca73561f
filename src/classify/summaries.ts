// Lines that say that something failed, and not why. Above each rule are samples of the lines that it matches.

/** Words that any failure can be told in. */
const STOCK_WORDS = new Set(
  `a above aborted aborting after all an and are at be because been below build builds check checks ci command compilation
  completed detail details detected did due during encountered error errors exited exiting failed failing failure failures
  fatal finished fix for found had has have in is it job least lint linting log logs more not occured occurred of one or
  output pass please problem problems run running script see some something spec specs stage step suite task test testing
  tests the them there to unit was went were while with wrong`.split(/\s+/),
);

/** A script can say that it failed in a thousand ways, but needs a word of its own to say why. */
function hasOnlyStockWords(line: string): boolean {
  if (!/fail|error|abort|not pass|wrong/i.test(line) || line.endsWith(':')) return false;
  const words = line.toLowerCase().match(/[\p{L}_][\p{L}\d_]*/gu) ?? [];
  return words.length > 1 && words.every((word) => STOCK_WORDS.has(word));
}

/** What a build does, and what it does it to. */
const BUILD_WORD =
  /^(?:(?:build|compil|configur|execut|install|lint|load|process|perform|runn?|test|validat|verif)(?:e?[ds]?|ing|ion|ation|y)|(?:sub)?process|packages?|modules?|programs?|projects?|targets?|tasks|jobs|application|dependenc\w+|requirements|external|following|summary|errored|unsuccessful|success\w*|terminat\w+|exception|minutes|seconds|incomplete|now|because|cannot|could|unable|continue|when|on|from|this|by|as|so)$/;
// 'npm test'      (fedora-40)      shop-1.0      src/cart.c      shop:
const NAME = /[`'"‘][^`'"’]*[`'"’]|\([^()]*\)|[^\s(]*[\d/\\]\S*|^\W*[\w.-]+:/g;
const LONG_SENTENCE = 6;

/** Whether a line tells what failed and not why: besides stock words, it has no more than a name or two, and no HTTP status. */
export function givesNoReason(line: string): boolean {
  if (/\b[45]\d\d\b/.test(line)) return false;
  const rest = line.replace(NAME, ' ').toLowerCase();
  if (!/fail|error|abort|exception|(?:cannot|could not|unable to) (?:build|compile|install)/.test(rest)) return false;
  const words = rest.match(/\p{L}+/gu) ?? [];
  const own = new Set(words.filter((word) => !STOCK_WORDS.has(word) && !BUILD_WORD.test(word)));
  return own.size <= (words.length > LONG_SENTENCE ? 2 : 1);
}

/** A count of failed tests or of errors. */
export const TALLY = {
  // Tests: 1 failed, 48 passed      12 examples, 1 failure      Found 2 errors.
  countFirst:
    /(?:^\W*|[,;|:.] +|\(|\b(?:found|with|had) )(?![45]\d\d \w+ error\b)[1-9]\d* (?:[\w()]+ )?(?:fail(?:ed|ing|ures?)|errors?|problems?|offenses?|timed out)\b(?! to\b|:.*\w)/i,
  // Tests run: 9, Failures: 1, Errors: 0      FAILED (failures=1)
  countLast:
    /\b(?:Failures|Errors|Failed): +[1-9]\d*(?:[,.]|$| +\w+:)|^FAILED \((?:failures|errors)=|^(?:test r|R)esult: FAIL/,
  // # FAIL:  2      1 out of 90 tests failed      Failed 1/9 subtests
  outOf:
    /^\W*(?:FAIL|ERROR): +\d+$|\b\d+(?: out of | of |\/)\d+ (?:\w+ ){0,2}(?:have )?failed(?! -- )|^Failed \d+\/\d+ /i,
  // 1 file would be reformatted, 14 files already formatted
  filesToFormat: /^[1-9]\d* files? would be reformatted/,
};

/** What a runner or a shell says when something that it ran has failed. A status such as 404 is a server's. */
export const WRAPPER = {
  // make: *** [Makefile:4: all] Error 2
  make: /\*\*\* \[.*\] Error \d+|recipe for target .* failed|\*\*\* Waiting for unfinished|not remade because of errors/,
  // FAILED: src/cart.o
  ninja: /^FAILED: \S+\.\w+(?: |$)(?!.*::)/,
  // Process completed with exit code 1.
  exitCode:
    /\b(?:exit(?:ed|ing)?|returned|finished|failed|ended|completed|terminated|errored)\b.{0,40}?(?:code|status|value)\b\W{0,3}(?:of |is |was )?(?![345]\d\d\b)-?\d/i,
  // command finished with error: command (/w/web) npm run build exited (1)      error: Bad exit status from …
  exitNumber:
    /\b(?:exited|returned|failed) (?:with )?\(?(?![345]\d\d\b)\d+\)?\.?$|(?:non-?zero|bad) (?:exit|code|status|return)|\breturned \d+ exit|\breturn code\D{1,6}[1-9]|\bexit(?:code|failure|:) ?\(?\d/i,
  // Execution failed for task ':test'.      ninja: build stopped: subcommand failed.
  stepFailed:
    /\b(?:command|build|run|task|job|step|script|target|compilation|make|execution|process|installation|check|lint(?:ing)?|recipe|hook)s?(?: [`'"‘].*[`'"’])? (?:has |have )?(?:been )?(?:failed|failure|stopped|terminated|aborted|errored)(?:\W*$| (?:with (?:an exception|errors?)|for (?:task|project)|in \d|after \d|on line|at step)|: subcommand|\. see )/i,
  // Error: Command failed: npm test      > Task :test FAILED      rake aborted!
  commandFailed: /\b[Cc]ommand failed\b|^(?:> Task )?:\S+ FAILED|^rake aborted!|^Execution halted|\bInvocationError\b/,
  // ** TEST FAILED **      Test suite unit: FAIL      FAILED: Build did NOT complete successfully
  banner:
    /\*\* [A-Z]+ FAILED \*\*|\bTest suite .*(?:: FAIL$|' failed at )|\bdid not (?:run|complete) successfully\W*$|\bbuild did not complete|^\W*FAIL(?:ED)?\W*$/i,
  // Warning: Task "lint" failed. Use --force to continue.      'lint' errored after 2 s
  taskFailed: /\bTask "\S+" failed\.|' errored after \d/,
  // There were failing tests. See the report at: …
  thereWere:
    /\bthere (?:were|are|was) (?:failing tests|test failures|\d+ (?:failure|error))|errors while running ctest/i,
  // error: test failed, to rerun pass `--lib`      sbt.TestsFailedException: Tests unsuccessful
  testsFailed:
    /(?:^\W*|: |\d |some |more |the |unit )(?:test|spec|suite)s?(?: run| suites?)? (?:have |has )?(?:failed|unsuccessful)(?:\W*$|\W+(?:see|to rerun|out of))/i,
  // error: could not compile `shop` (bin "shop") due to 2 previous errors
  notCompiled:
    /\b(?:aborting|aborted) due to |^error: could not compile `|: Compilation failure|^\W*(?:Compilation|Build) errors?\W*$/i,
  // shop-core .......... FAILURE [ 2.1 s]
  mavenModule: /\.\.\. FAILURE \[/,
  // FAIL	example.com/shop	0.01s
  goPackage: /\[(?:build|setup) failed\]$|^FAIL\s+\S+\s+[\d.]+s$/,
  // npm error Lifecycle script `test` failed with error:
  lifecycle: /\bELIFECYCLE\b|Lifecycle script .* failed|Failed at the \S+ .*script|ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL/,
  // npm error code 1
  npmField:
    /^npm (?:ERR!|error) (?:code |not ok|weird error|errno |syscall |path |command |workspace |location |argv |node |npm |Linux |Darwin |\S+@\S+ \S+: `)/,
  // Failed tests:
  listTitle:
    /^\W*(?:(?:the following (?:\w+ ){1,2})?(?:fail(?:ed|ures|ing)|errors)(?: (?:tests|examples|specs|scenarios))?|tests in error|what went wrong)\W*$/i,
  // Failed 2 tests!!      Some checks did not pass, see above.
  stockWords: { test: hasOnlyStockWords },
};
