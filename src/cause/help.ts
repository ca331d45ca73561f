import { ERROR, FATAL, FINDING, TROUBLE } from '../classify/errors.js';

/** What usually mends a well-known kind of failure. The first rule that matches is taken. */
const HELP: [RegExp, string][] = [
  [ERROR.noSuchProgram, 'A program is missing. Install it in an earlier step, or correct its name or the PATH.'],
  [FATAL.diskFull, 'The disk is full. Delete what the build does not need in an earlier step, or use a larger runner.'],
  [FATAL.outOfMemory, "Memory ran out. Run fewer jobs at once, raise the tool's own limit, or use a larger runner."],
  [
    FATAL.killed,
    'The process was killed from outside, most often for lack of memory. Run fewer jobs at once, or use a larger runner.',
  ],
  [
    FATAL.lockFile,
    "The lock file is out of date. Run the package manager's install locally, and commit the lock file.",
  ],
  [FATAL.goSum, 'go.mod and go.sum do not agree with the code. Run go mod tidy locally, and commit both.'],
  [FINDING.wouldReformat, 'Run the formatter locally, and commit what it changes.'],
  [ERROR.notExecutable, 'The file may lack its run bit. Set it with git update-index --chmod=+x, and commit.'],
  [TROUBLE.credentials, 'Credentials are missing or were refused. Pull requests from forks get no secrets.'],
  [
    TROUBLE.network,
    'A server could not be reached, or was in trouble. If its address is right, running the job again may be enough.',
  ],
];

export const helpFor = (cause: string): string | undefined =>
  HELP.find(([rule]) => cause.split('\n').some((line) => rule.test(line)))?.[1];
