// Lines that may hold words of trouble and tell of none. Each pattern has a sample above it.

/** Something went well, or is merely being done. */
export const PROGRESS = [
  // ok 3 - rejects invalid input      ✓ fails politely      === RUN TestError
  /^\W*(?:ok|OK|PASS(?:ED)?|SKIP(?:PED)?|XFAIL|RUN|SUCCESS)\b|^\s*[✓✔√]|# (?:TODO|SKIP)\b/,
  // test errors::parse ... ok      test_error PASSED      Test Case 'testError' passed
  /(?:\.\. ?|: | {2})\[?(?:ok|OK|skipped|ignored|Passed|SUCCESS)\b[^:]*$|\.\. SUCCESS \[| (?:PASSED|SKIPPED|XFAIL)\b|' (?:passed|started)\b/,
  //       Start 15: rejects_errors                     CTest
  /^ +Start +\d+: \S/,
  // checking for error.h... no      -- Performing Test HAVE_X - Failed
  /^checking .*\.\.\.(?!.*error:)|^-- (?:Looking for|Performing Test|Check|Detecting|Could NOT find|Found)/,
  // Has header "error.h" : NO
  /^(?:Checking|Has header|Header|Compiler for|Run-time dependency|Program) .*: (?:NO|YES)/,
  // Compiling error-chain v0.12.4
  /^\W*(?:\d+(?:%|\/| of )[\d\] ]*)?(?:Compiling|Building|Download(?:ing|ed)|Installing|Fetching|Unpacking|Setting up|Selecting|Preparing|Collecting|Using|Generating|Linking|[Cc]opying|creating|Get:\d+|Requirement already)\b(?!.*(?:fail|FAIL|[Ee]rror:|ERROR))/,
  // + grep -q error build.log      cc -Werror -c a.c
  /^(?:\++|\$) [a-z./[]|^\s*\S*(?:cc|\+\+|clang|libtool:|javac|rustc)\s.* -\w/,
];

// cleanup finished, 0 errors      Failures: 0
export const NONE_OF_THEM =
  /\b(?:0|no|without) (?:\w+ )?(?:errors?|fail(?:ed|ures?)|violations?)\b|\b(?:errors?|x?fail(?:ed|ures?)?)[:=] *0\b/gi;

/** The frames of a stack, which belong to a message above or below them. */
export const FRAME = [
  // at add (cart.js:9:3)      from cart.rb:9:in `add'      cart.rb:9:in `add'
  /^\s*(?:at \S.*(?:\)|:\d+|\])$|at \S+ ?\(|from \S+:\d+|(?:# )?\S+:\d+:in [`'][^']*'$)/,
  // File "cart.py", line 9      #3 0x4f2 in add      cart.go:9 +0x1d      ... 12 more
  /^\s*(?:File ".*", line \d+|#\d+ +(?:0x|[/[{]|\S+ ?\()|\S+\.go:\d+ \+0x|\.\.\. \d+ (?:more|common))/,
  // cart.py:9: in add      <frozen importlib._bootstrap>:1204: in _gcd_import
  /^\S.*:\d+: in \S+$/,
  // Traceback (most recent call last):
  /^\s*(?:Traceback \(most|stack ?(?:back)?trace:?$)/i,
];

// 9 | throw new Error('x');
export const QUOTED_SOURCE = /^[\s>]*\d* +\|(?: |$)|^\s+(?:raise|throw|except|catch|return|def|if) /;

/** What tools append to every failure. */
export const BOILERPLATE = [
  // npm error A complete log of this run can be found in: …
  /complete log of this run|(?:not a|most likely a) problem with|likely additional logging|if you do, this|tell the author/i,
  // npm ERR! Or if that isn't available, you can get their info via:
  /you can get their info|not with npm itself|this fails on your system/i,
  // Re-run Maven using the -X switch to enable full debug logging.
  /(?:for|to (?:see|get)) (?:more|the full|further|additional) (?:info|detail|stack|help|log)|re-?run (?:\w+ )?(?:with|using)|run with (?:--|`)/i,
  // After correcting the problems, you can resume the build with the command
  /^\W*\[Help \d\]|after correcting the problems|please (?:refer to|include the following|report)|see full trace/i,
  // make[1]: Leaving directory '/w/src'
  /^\W*(?:Total time|Try:|Usage:$|Tasks: TOP)|(?:Leaving|Entering) directory/,
];

//   --strict-peer-deps      -w|--workspace      -q, --quiet  Print no errors
/** A row of a program's help, which many print below their complaint. */
export const OPTION = /^ +(?:-\w[,|] ?)?--[a-z][\w-]+(?:$|[=[]| {2}| [<A-Z[])/;

// conftest.c:9:10: fatal error: zlib.h: No such file or directory
/** A trial compilation, which is meant to be able to fail. */
export const PROBE = /\bconftest\.(?:c|cpp|o)\b|\bCMake(?:Tmp|Scratch)\b/;

// src/a.c:3:1: warning: …      npm warn deprecated …
const WARNING = /(?:^\W*|[:\]] +|^\S+ )(?:\w*warn(?:ing)?|note|notice|hint|help(?=:)|deprecat\w+|debug)\b|^W: /i;

/** The first grade in a line is its own, and a later one is part of its message. */
export function isWarning(text: string): boolean {
  const grade = WARNING.exec(text);
  return grade !== null && !/(?:error|fatal|exception)(?![\w./-])/i.test(text.slice(0, grade.index) + grade[0]);
}

/** The build says that it goes on. */
export const SURVIVAL = [
  // Connection reset, retrying in 5 s
  /\bretrying\b|\bwill retry|\btrying again/i,
  // make: [clean] Error 1 (ignored)      no zlib, continuing without it
  /\(ignored\)|(?<!before |not )\b(?:ignoring|continuing|carrying on|going on|moving on|proceeding|fall(?:ing|s)? back|non-?fatal)\b/i,
  // the optional docs could not be built
  /\boptional (?!dependenc|param|arg|chain|type|value)/,
  // failed, as expected
  /\bexpected failure|\bas expected/i,
];

// 2026-01-05 10:12:44,120 ERROR [main] …      E0105 10:12:44.120 …
export const LOGGED = /^\W*(?:[A-Z]{1,5}\W{0,3})?(?:\d{4}[-/]?\d{0,2}[-/]?\d{0,2}[ T])?\d\d:\d\d:\d\d|\blevel=\w+ /;
