// Lines that may hold words of trouble and tell of none. Above each rule are samples of the lines that it matches.

/** A test or a check that passed, was skipped or has only started. */
export const PASSED = {
  // ok 3 - rejects invalid input      ✓ fails politely      === RUN TestError
  passFirst: /^\W*(?:ok|OK|PASS(?:ED)?|SKIP(?:PED)?|XFAIL|RUN|SUCCESS)\b|^\s*[✓✔√]|# (?:TODO|SKIP)\b/,
  // test errors::parse ... ok      test_error PASSED      Test Case 'testError' passed
  passLast:
    /(?:\.\. ?|: | {2})\[?(?:ok|OK|done$|skipped|ignored|Passed|SUCCESS)\b[^:]*$|\.\. SUCCESS \[| (?:PASSED|SKIPPED|XFAIL)\b|' (?:passed|started)\b/,
  // Skipping cart_test.rb:9      cart.c:9:adds:PASS      === NAME TestAdd
  otherOutcome:
    /^\W*(?:[Pp]assed|[Ss]kipp(?:ed|ing)|[Pp]ending|PENDING|TODO)\b(?!.*(?:[Ee]rror|[Ff]ail))|[\s:[](?:PASS|OK|SKIP|SUCCESS)\W*(?:\(?[\d.]+ ?m?s\)?)?$|^=== (?:CONT|NAME) /,
};

/** Something is merely being done. */
export const PROGRESS = {
  //       Start 15: rejects_errors
  ctestStart: /^ +Start +\d+: \S/,
  // checking for error.h... no      -- Performing Test HAVE_X - Failed
  configure: /^checking .*\.\.\.(?!.*error:)|^-- (?:Looking for|Performing Test|Check|Detecting|Could NOT find|Found)/,
  // Has header "error.h" : NO
  meson: /^(?:Checking|Has header|Header|Compiler for|Run-time dependency|Program) .*: (?:NO|YES)/,
  // Compiling error-chain v0.12.4
  activity:
    /^\W*(?:\d+(?:%|\/| of )[\d\] ]*)?(?:Compiling|Building|Download(?:ing|ed)|Installing|Fetching|Unpacking|Setting up|Selecting|Preparing|Collecting|Using|Generating|Linking|[Cc]opying|creating|Get:\d+|Requirement already)\b(?!.*(?:fail|FAIL|[Ee]rror:|ERROR))/,
  // + grep -q error build.log      cc -Werror -c a.c
  echo: /^(?:\++|\$) [a-z./[]|^\s*\S*(?:cc|\+\+|clang|libtool:|javac|rustc)\s.* -\w/,
};

const FRAME_LEAD = String.raw`\W*(?:at|from|(?:re-)?(?:called|raised|invoked) (?:from|at|by)|by|in (?:function|procedure|call|test file))|\s*(?:# ?\d+|\s\[\d+\]|\d+[:.]|@)`;
const POSITION = String.raw`(?:(?:\.[a-z]\w*|[^/]/\w+) ?[:(]|line )\d`;
const NO_MESSAGE = String.raw`(?!.*: (?:error|fail|warn)|.*${POSITION}.*\p{L} \p{L}+ \p{L})`;

/** The frames of a stack, which belong to a message above or below them. */
export const FRAME = {
  // at add (cart.js:9:3)      from cart.rb:9:in `add'      cart.rb:9:in `add'
  atOrFrom: /^\s*(?:at \S.*(?:\)|:\d+|\])$|at \S+ ?\(|from \S+:\d+|(?:# )?\S+:\d+:in [`'][^']*'$)/,
  // File "cart.py", line 9, in add      #3 0x4f2 in add      cart.go:9 +0x1d      ... 12 more
  fileOrNumber:
    /^\s*(?:File ".*", line \d+, in |#\d+ +(?:0x|[/[{]|\S+ ?\()|\S+\.go:\d+ \+0x|\.\.\. \d+ (?:more|common))/,
  // cart.py:9: in add      <frozen importlib._bootstrap>:1204: in _gcd_import
  pytest: /^\S.*:\d+: in \S+$/,
  // called from cart.c:9      3: cart.ml:9
  leadThenPlace: new RegExp(String.raw`^${NO_MESSAGE}(?:${FRAME_LEAD})\s.*${POSITION}`, 'iu'),
  // ❯ total src/cart.ts:9:3
  vitest: /^\s*❯ (?:\S+ ){0,3}\S+\.\w+:\d+(?::\d+)?$/,
  // cart.lua:9: in function 'add'      Cart.cs(9,0): at Cart.Add()
  placeThenFunction: /^\s*\S+\d\)?(?:: at \S+\(|: in (?:function|main|method|local|upvalue|field))/,
  // Traceback (most recent call last):      stack backtrace:      Call Stack:
  title: /^\s*Traceback \(most|^\W*(?:(?:stack|call) ?)?(?:(?:back)?trace(?:back)?|stack)(?: [\w ]+:|:?)$/i,
};

/** Source code that a tool quotes beside its message. */
export const SOURCE = {
  // 9 | throw new Error('x');
  gutter: /^[\s>]*\d* +\|(?: |$)/,
  //     raise KeyError(name)
  keyword: /^\s+(?:raise|throw|except|catch|return|def|if) /,
  // CI=true ON_ERROR=fail npm test
  variables: /^\s*(?:\$ )?(?:[A-Z_\d]+=\S* ){2}/,
};

/** What tools append to every failure. */
export const BOILERPLATE = {
  // npm error A complete log of this run can be found in: …
  npmLog:
    /complete log of this run|(?:not a|most likely a) problem with|likely additional logging|if you do, this|tell the author/i,
  // npm ERR! Or if that isn't available, you can get their info via:
  npmAdvice: /you can get their info|not with npm itself|this fails on your system/i,
  // Re-run Maven using the -X switch to enable full debug logging.
  moreDetail:
    /(?:for|to (?:see|get)) (?:more|the full|further|additional) (?:info|detail|stack|help|log)|for documentation|re-?run (?:\w+ )?(?:with|using)|run with (?:--|`)/i,
  // After correcting the problems, you can resume the build with the command
  pleaseReport:
    /^\W*\[Help \d\]|after correcting the problems|please (?:refer to|include the following|report)|see full trace/i,
  // make[1]: Leaving directory '/w/src'
  footer: /^\W*(?:Total time|Try:|Usage:$|Tasks: TOP)|(?:Leaving|Entering) directory/,
};

/** The build says that it goes on after an error. */
export const GOES_ON = {
  // Connection reset, retrying in 5 s
  retry: /\bretrying\b|\bwill retry|\btrying again/i,
  // make: [clean] Error 1 (ignored)      no zlib, continuing without it
  ignored:
    /\(ignored\)|(?<!before |not )\b(?:ignoring|continuing|carrying on|going on|moving on|proceeding|fall(?:ing|s)? back|non-?fatal)\b/i,
  // the optional docs could not be built
  optional: /\boptional (?!dependenc|param|arg|chain|type|value)/,
  // failed, as expected
  expected: /\bexpected failure|\bas expected/i,
};

/** An entry of a program's log. Tests cause many, also of errors. */
export const LOGGED = {
  // 2026-01-05 10:12:44,120 ERROR [main] …      E0105 10:12:44.120 …
  clock: /^\W*(?:[A-Z]{1,5}\W{0,3})?(?:\d{2,4}[-/ ]?\d{0,2}[-/ ]?\d{0,4}[ T])?\d\d:\d\d:\d\d/,
  // level=error msg="no cart"
  levelField: /\blevel=\w+ /,
};

const WARNING_LABEL = /(?:^\W*|[:\]] +|^\S+ )(?:\w*warn(?:ing)?|note|notice|hint|help(?=:)|deprecat\w+|debug)\b|^W: /i;

/** The first severity in a line is its own, and a later one is part of its message. */
function opensWithWarning(text: string): boolean {
  const label = WARNING_LABEL.exec(text);
  return label !== null && !/(?:error|fatal|exception)(?![\w./-])/i.test(text.slice(0, label.index) + label[0]);
}

/** A warning, a note or a hint. */
export const WARNING = {
  // src/a.c:3:1: warning: …      npm warn deprecated …
  label: { test: opensWithWarning },
};
