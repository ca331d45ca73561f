import { posix } from 'node:path';
import type { Log, Place } from '../../matcher.js';
import { ClosingLine } from '../../reading/closing-line.js';
import { isAbsolute } from '../../reading/fields.js';

// > @shop/web@1.0.0 build, to which pnpm adds the folder
const START = /^> \S+@\d\S* \S+(?: (?<folder>(?:[A-Za-z]:)?[\\/].*))?$/;
// npm names the folder once the script has failed.
const FAILED_IN = /^npm (?:ERR!|error) +(?:path|at location:) (?<folder>.+)/;
// `@shop/web:build` from Turborepo, `packages/web build` from pnpm, `@shop/web` from Lerna
const TASK = /^(?:@[\w.-]+\/)?(?<name>[\w./-]+)/;

/** In a monorepo each package's script prints paths from that package's folder, and many have a `src/index.ts`. */
export class PackageScript {
  private running?: { folder?: string };
  private readonly failedIn = new ClosingLine((line) => (START.test(line) ? '' : FAILED_IN.exec(line)?.groups?.folder));

  follows(line: string): boolean {
    const start = START.exec(line)?.groups;
    if (!start && !FAILED_IN.test(line)) return false;
    this.running = start && { folder: start.folder };
    this.failedIn.forget();
    return true;
  }

  /** What is known of the folder of a printed file, given the task's label before it, if any. */
  hints(file: string, task: string | undefined, log: Log): Place {
    if (isAbsolute(file)) return {};
    const name = TASK.exec(task ?? '')?.groups?.name;
    if (name) return { within: posix.join(name, posix.dirname(file)) };
    const folder = this.running && (this.running.folder ?? this.failedIn.ahead(log));
    return folder ? { fuller: `${folder}/${file}` } : {};
  }
}
