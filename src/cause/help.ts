/** Well-known kinds of failure, and what usually mends them. The first that fits is taken. */
const HELP: [RegExp, string][] = [
  [
    // sh: 1: tsc: not found
    /: command not found|sh: (?:\d+: )?\S+: not found|is not recognized as (?:an internal|the name)|\bspawn \S+ ENOENT/,
    'A program is missing. Install it in an earlier step, or correct its name or the PATH.',
  ],
  [
    // write error: No space left on device
    /No space left on device|Disk quota exceeded|not enough space on the disk/i,
    'The disk is full. Delete what the build does not need in an earlier step, or use a larger runner.',
  ],
  [
    // FATAL ERROR: JavaScript heap out of memory
    /out of memory|OutOfMemoryError|Cannot allocate memory|memory exhausted/i,
    "Memory ran out. Run fewer jobs at once, raise the tool's own limit, or use a larger runner.",
  ],
  [
    // ci.sh: line 4: 211 Killed ./check
    /(?:^|\d +|: )Killed\b|\bSIGKILL\b|signal: killed|exit code 137\b/m,
    'The process was killed from outside, most often for lack of memory. Run fewer jobs at once, or use a larger runner.',
  ],
  [
    // The lockfile would have been modified by this install
    /\block(?: ?file)?\b.{0,80}(?:out of date|outdated|not up to date|needs to be updated|would have been modified|are in sync)|OUTDATED_LOCKFILE/i,
    "The lock file is out of date. Run the package manager's install locally, and commit the lock file.",
  ],
  [
    // go: example.com/uuid@v1.6.0: missing go.sum entry for go.mod file
    /missing go\.sum entry|updates to go\.mod needed/,
    'go.mod and go.sum do not agree with the code. Run go mod tidy locally, and commit both.',
  ],
  [
    // src/a.js: Prettier would reformat this file
    / would reformat this file/,
    'Run the formatter locally, and commit what it changes.',
  ],
  [
    // bash: ./gradlew: Permission denied
    /^\S*sh: (?:(?:line )?\d+: )?\S+: Permission denied|cannot be run: permission denied/m,
    'The file may lack its run bit. Set it with git update-index --chmod=+x, and commit.',
  ],
  [
    // fatal: could not read Username for 'https://example.com'
    /could not read Username|Authentication failed|Permission denied \(publickey|401 Unauthorized|Bad credentials/i,
    'Credentials are missing or were refused. Pull requests from forks get no secrets.',
  ],
  [
    // curl: (6) Could not resolve host: example.com
    /Could not resolve host|Temporary failure in name resolution|\bEAI_AGAIN\b|returned error: (?:5\d\d|429)|\b50[234] (?:Bad Gateway|Service|Gateway)|429 Too Many/i,
    'A server could not be reached, or was in trouble. If its address is right, running the job again may be enough.',
  ],
];

export const helpFor = (cause: string): string | undefined => HELP.find(([pattern]) => pattern.test(cause))?.[1];
