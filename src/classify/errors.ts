// How tools of every kind word a failure. Above each rule are samples of the lines that it matches.

/** Nearly every line about a failure has one of these, if only as part of a word. */
export const TROUBLE_WORD = /err(?:or|[!_\]]|\b)|fail|fatal|exception|panic|assert|expect(?!ation)|[✖✘✕×✗❌●]/i;

/** What a build hardly ever survives, whichever tool says it. */
export const FATAL = {
  // write error: No space left on device      There is not enough space on the disk.
  diskFull: /No space left on device|Disk quota exceeded|not enough space on the disk|\bENOSPC\b/i,
  // FATAL ERROR: JavaScript heap out of memory
  outOfMemory:
    /out of memory|OutOfMemoryError|Cannot allocate memory|memory exhausted|memory size of \d+ bytes exhausted/i,
  // ci.sh: line 4: 211 Segmentation fault ./check
  crash: /Segmentation fault|\(core dumped\)|\bBus error\b|Illegal instruction|Abort trap|\bSIG(?:SEGV|ABRT|BUS)\b/,
  // ci.sh: line 4: 211 Killed ./check
  killed: /(?:^|\d +|: )Killed\b(?! by)|\bSIGKILL\b|signal: killed|exit code 137\b/,
  // make: *** No rule to make target 'docs'.
  noSuchTarget: /No rule to make target|No targets specified|Missing script:|Don't know how to build task/i,
  // E: Unable to locate package libfoo-dev
  systemPackage:
    /Unable to locate package|has no installation candidate|unmet (?:peer )?dependencies|conflicting dependencies/i,
  // No matching distribution found for parcelio==9.1
  noSuchVersion: /No matching (?:distribution|version|package)|no required module provides|version solving failed/i,
  // Could not resolve dependencies for project shop:shop:jar:1.0
  cannotResolve:
    /(?:could not|couldn't|unable to|failed to|cannot) (?:resolve|find|select|satisfy|collect|transfer) (?:all |an? |any |compatible |the )?(?:dependenc|artifact|version|gem|package|files for|requirement)/i,
  // Your requirements could not be resolved to an installable set of packages.
  unresolved: /unresolved dependenc|(?:requirements|dependencies) could not be resolved/i,
  // Coverage for lines (71%) does not meet global threshold (80%)
  coverage: /coverage\b.{0,80}\b(?:not (?:been )?met|not meet|not reached|is below|less than|too low)/i,
  // The lockfile would have been modified by this install
  lockFile:
    /\block(?: ?file)?\b.{0,80}(?:out of date|outdated|not up to date|needs to be updated|would have been modified|are in sync)|OUTDATED_LOCKFILE/i,
  // go: example.com/uuid@v1.6.0: missing go.sum entry for go.mod file
  goSum: /missing go\.sum entry|updates to go\.mod needed/,
};

/** A compiler's or an interpreter's error. */
export const DIAGNOSTIC = {
  // src/Cart.hs:9:3: error:      Cart.cs(9,3): error CS0103: …
  placeThenError: /\.\w+ ?[:(]\[?\d[\d:,()\]-]*:? +(?:fatal |syntax |parse )?error\b/i,
  // ❌  Cart.swift:9:3: use of unresolved identifier
  xcpretty: /^\s*❌\s+\S.*\.\w+:\d+:\d+: /u,
  // error[E0425]: …      error MSB4019: …
  errorCode: /\berror ?\[?[A-Z]{1,4}\d{3,}\]?:/,
  // cart.c:(.text+0x9): undefined reference to `add'
  linker: /undefined reference to|: undefined symbol: |^Undefined symbols|\bld: (?:cannot find|library not found)/,
  // ! LaTeX Error: File `a.sty' not found.
  latex: /^! (?:\w+ Error|(?:Package|Class) \S+ Error|Undefined control|Missing |Extra |Misplaced |I can't |Font )/,
  // configure: error: no acceptable C compiler found      PHP Fatal error: …      ** (CompileError) …
  toolPrefix: /^configure: error:|^CMake Error|\b(?:Parse|Fatal) error: |^\*\* \(\w+Error\)/,
};

/** A line that calls itself an error. */
export const ERROR = {
  // fatal: …      tool: error(E12): …
  label: /(?:^\W*|\s|==)(?:fatal|error|panic|critical|abort(?:ed)?)(?: ?[[(][\w -]+[\])])?[:!](?: |$)/i,
  // E: …      E492: …      curl: (22) …
  shortLabel: /^E\d{0,4}: \S|^curl: \(\d+\)/,
  // ERROR Failed to …      error Couldn't find …
  bareLabel: /^\W*(?:ERROR|FATAL|ERR_[A-Z_]+)\b.*\w|^error \S/,
  // Error in library(x) : …      An error occurred while …
  errorIn: /^\W*(?:Syntax e|E)rror (?:in|on|at|while|during|response|detected|compiling) |^An error (?:has )?occurr?ed/,
  // [!] Unable to find a specification      [error] …
  bracketed: /^\s*\[(?:!|[Ee]rror|[Ff]atal)\] \S/,
  // TypeError: …      java.io.IOException: …
  exceptionName: /(?:Error|Exception)(?: ?: |:$)|^\W*[\w.:$\\]*[a-zA-Z](?:Error|Exception)(?: \(| \[|$)/,
  // Exception in thread "main" …      thread 'main' panicked at …      cart.rb:9:in `add': no cart (KeyError)
  uncaught:
    /^Exception\b|\bpanicked at\b|\b[Uu]n(?:caught|handled) (?:[Ee]xception|error|rejection)|^\*\* \(|\([\w:]+Error\)$/,
  // sh: 1: tsc: not found
  noSuchProgram:
    /: command not found|sh: (?:\d+: )?\S+: not found|is not recognized as (?:an internal|the name)|\bspawn \S+ ENOENT/,
  // bash: ./gradlew: Permission denied
  notExecutable: /^\S*sh: (?:(?:line )?\d+: )?\S+: Permission denied|cannot be run: permission denied/,
  // ci.sh: line 3: cd: out: No such file or directory
  shell: /^\S+: line \d+: \D/,
  // cp: cannot stat 'a': No such file or directory
  fileAccess: /^\S+: .*(?:No such file or directory|Permission denied)/,
  // Can't locate Cart.pm in @INC
  perlModule: /^Can't locate \S+ in @INC/,
};

/** What a check of style or of generated files prints. */
export const FINDING = {
  // docs/a.md:3: MD012 Multiple blank lines
  placeThenText: /^\W*[\w@./\\+-]+\.[A-Za-z]\w*(?:: ?|\(|, line |: line )\d[\d:,)]*[: -]+\S/,
  //   3:1  error  Unexpected var
  positionThenError: /^\s+\d+:\d+ +(?:error|✖) /,
  // diff --git a/x b/x
  diff: /^diff (?:--git|-\w+) |^Diff in |^--- \S+(?:\s+(?:\(original\)|\d{4}-)|\.\w+$)|^Files .* differ$/,
  // [404] https://example.com/gone
  deadLink:
    /(?<![\w.:/-])(?:40[0134]|410|429|50[0-4])(?!\. )\W{1,4}https?:|https?:\S+ .{0,30}(?<![\w.])(?:40[134]|50[0-4])\b(?! ?[kKM]?B)/,
  // Code style issues found in 2 files.
  unformatted: /not (?:properly |correctly )?formatted|style issues/i,
  // would reformat x.py
  wouldReformat: /\bwould (?:be )?reformat/i,
};

/** Matches one of the words where it stands by itself, and not in a path, a flag or a name. */
const word = ({ source }: RegExp): RegExp => new RegExp(String.raw`(?<![\w./=-])(?:${source})(?![\w/=-]|\.\w)`, 'i');

/** Words of trouble, in any sentence. */
export const TROUBLE = {
  // fatal: could not read Username for 'https://example.com'
  credentials:
    /could not read Username|Authentication failed|Permission denied \(publickey|401 Unauthorized|Bad credentials/i,
  // curl: (6) Could not resolve host: example.com
  network:
    /Could not resolve host|Temporary failure in name resolution|\bEAI_AGAIN\b|returned error: (?:5\d\d|429)|\b50[234] (?:Bad Gateway|Service|Gateway)|429 Too Many/i,
  // The upload failed
  failed: word(
    /errors?|fail(?:s|ed|ure|ing)?|fatal|exception|crash(?:ed)?|abort(?:ed|ing)|died|terminated|timed out|stalled|disconnected/,
  ),
  // The name must be set
  cannot: word(
    /cannot|can't|could ?n[o']t|unable to|(?:does|did|do|is|was|are|were|has|have) ?n[o']t|must (?:be|have|not)/,
  ),
  // Package required but not available: 'x'
  notThere: word(/not (?:found|available|installed|supported|allowed|permitted|defined|set|exist|valid|a valid|be)/),
  // No input files given
  missing: word(
    /no such|no \S+(?: \S+)? (?:found|specified|available|given|provided)|missing|too (?:many|long|large|old)|out of date/,
  ),
  // Unknown option
  invalid: word(
    /invalid|illegal|unknown|unexpected|unrecogni[sz]ed|unsupported|undefined|unresolved|incompatible|incorrect|malformed/,
  ),
  // Connection refused
  refused: word(
    /denied|refused|rejected|forbidden|unauthori[sz]ed|exceed(?:s|ed)|mismatch|conflicts?|broken|corrupt(?:ed)?|violat\w+/,
  ),
};
