// How tools of every kind word a failure. Each pattern has a sample of the lines that it reads above it.

export const fitsAny = (patterns: readonly RegExp[], line: string): boolean =>
  patterns.some((pattern) => pattern.test(line));

/** What a build hardly ever survives, whichever tool says it. */
export const DECISIVE = [
  // write error: No space left on device
  /No space left on device|Disk quota exceeded|\bENOSPC\b/i,
  // FATAL ERROR: JavaScript heap out of memory
  /out of memory|OutOfMemoryError|Cannot allocate memory|memory exhausted|memory size of \d+ bytes exhausted/i,
  // ci.sh: line 4: 211 Segmentation fault ./check
  /Segmentation fault|\(core dumped\)|\bBus error\b|Illegal instruction|Abort trap|\bSIG(?:SEGV|ABRT|KILL|BUS)\b/,
  // ci.sh: line 4: 211 Killed ./check
  /(?:^|\d +|: )Killed\b(?! by)/,
  // make: *** No rule to make target 'docs'.
  /No rule to make target|No targets specified|Missing script:|Don't know how to build task/i,
  // E: Unable to locate package libfoo-dev
  /Unable to locate package|has no installation candidate|unmet (?:peer )?dependencies|conflicting dependencies/i,
  // No matching distribution found for parcelio==9.1
  /No matching (?:distribution|version|package)|no required module provides|version solving failed/i,
  // Could not resolve dependencies for project shop:shop:jar:1.0
  /(?:could not|couldn't|unable to|failed to|cannot) (?:resolve|find|select|satisfy|collect|transfer) (?:all |an? |any |compatible |the )?(?:dependenc|artifact|version|gem|package|files for|requirement)/i,
  // Your requirements could not be resolved to an installable set of packages.
  /unresolved dependenc|(?:requirements|dependencies) could not be resolved/i,
  // Coverage for lines (71%) does not meet global threshold (80%)
  /coverage\b.{0,80}\b(?:not (?:been )?met|not meet|not reached|is below|less than|too low)/i,
  // The lockfile would have been modified by this install
  /\block(?: ?file)?\b.{0,80}(?:out of date|outdated|not up to date|needs to be updated|would have been modified|are in sync)/i,
];

/** A compiler's or an interpreter's error. */
export const DIAGNOSTIC = [
  // src/Cart.hs:9:3: error:      Cart.cs(9,3): error CS0103: …
  /\.\w+ ?[:(]\[?\d[\d:,()\]-]*:? +(?:fatal |syntax |parse )?error\b/i,
  // ❌  Cart.swift:9:3: use of unresolved identifier
  /^\s*❌\s+\S.*\.\w+:\d+:\d+: /u,
  // error[E0425]: …      error MSB4019: …
  /\berror ?\[?[A-Z]{1,4}\d{3,}\]?:/,
  // cart.c:(.text+0x9): undefined reference to `add'
  /undefined reference to|^Undefined symbols|\bld: (?:cannot find|library not found)/,
  // ! LaTeX Error: File `a.sty' not found.
  /^! (?:\w+ Error|(?:Package|Class) \S+ Error|Undefined control|Missing |Extra |Misplaced |I can't |Font )/,
  // configure: error: no acceptable C compiler found      PHP Fatal error: …      ** (CompileError) …
  /^configure: error:|^CMake Error|\b(?:Parse|Fatal) error: |^\*\* \(\w+Error\)/,
];

/** A line that calls itself an error. */
export const TAGGED = [
  // fatal: …      tool: error(E12): …
  /(?:^\W*|\s)(?:fatal|error|panic|critical|abort(?:ed)?)(?: ?[[(][\w -]+[\])])?[:!](?: |$)/i,
  // E: …      E492: …      curl: (22) …      ERROR Failed to …      error Couldn't find …
  /^E\d{0,4}: \S|^curl: \(\d+\)|^\W*(?:ERROR|FATAL|ERR_[A-Z_]+)\b.*\w|^error \S/,
  // Error in library(x) : …      An error occurred while …
  /^\W*(?:Syntax e|E)rror (?:in|on|at|while|during|response|detected|compiling) |^An error (?:has )?occurr?ed/,
  // [!] Unable to find a specification      [error] …
  /^\s*\[(?:!|[Ee]rror|[Ff]atal)\] \S/,
  // TypeError: …      java.io.IOException: …
  /(?:Error|Exception)(?:: |:$)|^\W*[\w.:$\\]*[a-zA-Z](?:Error|Exception)(?: \(| \[|$)/,
  // Exception in thread "main" …      thread 'main' panicked at …      cart.rb:9:in `add': no cart (KeyError)
  /^Exception\b|\bpanicked at\b|\b[Uu]n(?:caught|handled) (?:[Ee]xception|error|rejection)|^\*\* \(|\([\w:]+Error\)$/,
  // sh: 1: tsc: not found      ci.sh: line 3: cd: out: No such file or directory
  /: command not found|^\S*sh: (?:\d+: )?\S+: not found|is not recognized as (?:an internal|the name)|^\S+: line \d+: \D/,
  // cp: cannot stat 'a': No such file or directory
  /^\S+: .*(?:No such file or directory|Permission denied)/,
  // Can't locate Cart.pm in @INC
  /^Can't locate \S+ in @INC/,
];

/** A check that did not hold. */
export const MISMATCH = [
  // Assertion failed      Failed asserting that …
  /assert\w*\b.*\b(?:fail|error)|Assertion\w*(?:Error|Fail)|failed assert|condition not satisfied/i,
  // expected 3 but got 4
  /\bexpect(?:ed|ing)\b.*\b(?:but|got|actual|found|received|to \w)/i,
  // Expected: 3      got 4, want 3
  /^\W*(?:expected|actual|got|but got|received|wanted) ?:|\b(?:got|has|have)\b.*\b(?:want(?:ed)?|expected)\b/i,
  // 104 did not equal 105      3 != 4 (CartSpec.scala:9)
  /(?:did|does) not (?:equal|match)|\bnot equal\b| \(\w+\.scala:\d+\)$/i,
];

/** What a check of style or of generated files prints. */
export const FINDING = [
  // docs/a.md:3: MD012 Multiple blank lines
  /^\W*[\w@./\\+-]+\.[A-Za-z]\w*(?:: ?|\(|, line |: line )\d[\d:,)]*[: -]+\S/,
  //   3:1  error  Unexpected var
  /^\s+\d+:\d+ +(?:error|✖) /,
  // diff --git a/x b/x
  /^diff (?:--git|-\w+) |^Diff in |^--- \S+\s+(?:\(original\)|\d{4}-)|^Files .* differ$/,
  // [404] https://example.com/gone
  /(?<![\w.:/-])(?:40[0134]|410|429|50[0-4])\W{1,4}https?:|https?:\S+ .{0,30}(?<![\w.])(?:40[134]|50[0-4])\b(?! ?[kKM]?B)/,
  // would reformat x.py
  /\bwould (?:be )?reformat|not (?:properly |correctly )?formatted|style issues/i,
];

// * What went wrong:      Execution failed for task ':jar'.      rake aborted!      Warning, treated as error:
/** The line below it is the error, whatever its words. */
export const ANNOUNCEMENT = /(?:What went wrong|treated as error):$|^Execution failed for task|^\w+ aborted!$/;

// Failed tests:      The following build commands failed:
/** The lines below it name what failed, and seldom say why. */
export const LIST_OF_FAILURES = /^\W*(?:\w+ ){0,4}(?:fail(?:ed|ing|ures?)|errors?)(?: \w+)?:$/i;

// Failing due to -Werror.      Aborted due to warnings.
/** It makes an error of the warning above. */
export const WARNINGS_ARE_FATAL =
  /due to (?:-Werror|warnings)|warnings? (?:being |are |were )?treated as errors?|-Werror specified|fatal-warnings|too many warnings|warnings-as-errors option|have [1-9]\d* (?:\w+ )?violation/i;

/** A word counts only by itself: not in a path, a flag or a name. */
const words = (...alternatives: RegExp[]): RegExp =>
  new RegExp(String.raw`(?<![\w./=-])(?:${alternatives.map(({ source }) => source).join('|')})(?![\w/=-]|\.\w)`, 'i');

// Package required but not available: 'x'
/** Words of trouble, in any sentence. */
export const COMPLAINT = words(
  /errors?|fail(?:s|ed|ure|ing)?|fatal|exception|crash(?:ed)?|abort(?:ed|ing)|died|terminated|timed out|stalled|disconnected/,
  /cannot|can't|could ?n[o']t|unable to|(?:does|did|do|is|was|are|were|has|have) ?n[o']t|must (?:be|have|not)/,
  /not (?:found|available|installed|supported|allowed|permitted|defined|set|exist|valid|a valid|be)/,
  /no such|no \S+(?: \S+)? (?:found|specified|available|given|provided)|missing|too (?:many|long|large|old)|out of date/,
  /invalid|illegal|unknown|unexpected|unrecogni[sz]ed|unsupported|undefined|unresolved|incompatible|incorrect|malformed/,
  /denied|refused|rejected|forbidden|unauthori[sz]ed|exceed(?:s|ed)|mismatch|conflicts?|broken|corrupt(?:ed)?|violat\w+/,
);
