import { isAbsolute } from 'node:path';
import type { Packages } from '../repo/packages.js';
import { alternationOf, precompiled } from '../text/regexp.js';

/** What a line says about the folder of the lines around it. */
export type Announcement =
  | { kind: 'enter' | 'leave'; tool: string; path: string; makeLevel?: number }
  /** A runner starts the task of a package, which lasts until the next. No folders mean that a task has ended. */
  | { kind: 'task'; folders: string[] }
  /** The tasks that follow run at once and print unlabelled, so their banners say nothing. */
  | { kind: 'parallel' }
  /** npm starts a script. It says nothing when one passes, and names the folder when one has failed. */
  | { kind: 'npm-start'; name: string }
  | { kind: 'npm-failure'; path: string }
  /** concurrently shows a command only when it has ended. This holds for the lines above. */
  | { kind: 'ran-in'; path: string }
  /** A command is echoed that changes folder first. It runs for so many more echoed commands. */
  | { kind: 'cd'; path: string; commands: number };

type Groups = Partial<Record<string, string>>;
type Reading = (groups: Groups, packages: Packages, above: string) => Announcement | undefined;

const task = (folders: string[]): Announcement => ({ kind: 'task', folders });
const taskIfKnown = (folders: string[]): Announcement | undefined => (folders.length > 0 ? task(folders) : undefined);

const FOLDER = String.raw`["']?(?<path>[\w./@+-]{1,200})["']?`;

const ROOTED = String.raw`(?<path>(?:[A-Za-z]:)?[\\/].*)`;
const GROUP = String.raw`(?:::group::|##\[group\])`;

/** Each is a whole line. The first that fits counts. */
const BANNERS: [RegExp, Reading][] = [
  // > @shop/web@1.0.0 build /work/packages/web            pnpm; also an old npm, for a dependency's install script
  [
    new RegExp(String.raw`> \S{1,200}@\S{0,40} \S{1,200} ${ROOTED}`),
    ({ path = '' }) => task(path.includes('node_modules') ? [] : [path]),
  ],
  // > @shop/web@1.0.0 build
  [/> (?<name>\S{1,200})@\d\S{0,40} \S{1,200}/, ({ name = '' }) => ({ kind: 'npm-start', name })],
  [/npm (?:ERR!|error) {1,3}(?:path|at location:) (?<path>.+)/, ({ path = '' }) => ({ kind: 'npm-failure', path })],
  // > nx run web:build      ::group::✅ > nx run web:build  [local cache]
  [
    new RegExp(String.raw`${GROUP}?(?:[^\x00-\x7f]{1,3} )?> nx run (?<name>\S+).*`),
    ({ name = '' }, packages) => task(packages.labelled(name, 'exactly')),
  ],
  // > @shop/web      > @shop/web:build                    Yarn and Lerna. Below npm's banner, this is the command.
  [
    new RegExp(String.raw`${GROUP}?(?:[^\x00-\x7f]{1,3} )?> (?<name>[\w@][\w@/.:-]{0,200})(?: --.*| {1,2}\[.*)?`),
    ({ name = '' }, packages, above) =>
      above.startsWith('> ') ? undefined : taskIfKnown(packages.labelled(name, 'exactly')),
  ],
  // Turborepo heads a task with `::group::web:build`, or `web:build` if it failed, and goes on like this:
  [
    /cache (?:miss, executing|hit, replaying|hit \(outputs|bypass, force) .*/,
    (_, packages, above) => task(packages.labelled(above.replace(new RegExp(`^${GROUP}`), ''), 'exactly')),
  ],
  //  RUN  v3.2.4 /work/packages/web                       Vitest
  [new RegExp(String.raw` RUN {2}v\d\S{0,40} ${ROOTED}`), ({ path = '' }) => task([path])],
  // [INFO] --- surefire:3.2.5:test (default-test) @ shop-core ---
  [/\[INFO\] --- .{1,200} @ (?<name>\S{1,200}) ---/, ({ name = '' }, packages) => task(packages.mavenModule(name))],
  [/\[INFO\] Using the MultiThreadedBuilder .*/, () => ({ kind: 'parallel' })],
  // > Task :shop:core:test FAILED
  [
    /> Task (?<name>(?::[\w.-]{1,100}){0,12}):\S+(?: [A-Z-]+)?/,
    ({ name = '' }, packages) => task(packages.gradleProject(name)),
  ],
  // ==> shop                                              Mix, for each application of an umbrella
  [/==> (?<name>[a-z]\w*)/, ({ name = '' }, packages) => task(packages.mixProject(name))],
  //    Compiling shop v0.1.0 (/work/shop)
  [
    new RegExp(String.raw` {1,4}(?:Compiling|Checking|Documenting) \S+ v\S+ \(${ROOTED}\)`),
    ({ path = '' }, packages) => task(packages.cargoWorkspace(path)),
  ],
  //      Running unittests src/lib.rs (tools/gen/target/debug/deps/gen-52ffcc24)
  [
    / {5}Running [^(\n]{1,200} \((?<path>.{0,300}?)target[\\/].{1,300}\)/,
    ({ path = '' }, packages) => (isAbsolute(path) ? taskIfKnown(packages.cargoWorkspace(path)) : task([path || '.'])),
  ],
  // The end of a task of Yarn, Turborepo, Nx, Maven, Gradle or Mix
  [
    /Done in [\d.]+s\.|::endgroup::| Tasks: {4}\d.*| >? ? ?NX {3}.*|(?:\[INFO\] )?BUILD SUCCESS.*|Generated \w+ app/,
    () => task([]),
  ],
  // cd web && tsc exited with code 2
  [
    new RegExp(String.raw`cd ${FOLDER} ?&&(?!.*\bcd ).* exited with code \w+`),
    ({ path = '' }) => ({ kind: 'ran-in', path }),
  ],
  // cd web && tsc            as make, npm or Yarn echo it. A compiler quotes its source, which is better evidence.
  [
    new RegExp(String.raw`(?:[>$] )?\(?cd ${FOLDER} ?(?:&&|;)(?!.*(?:\bcd | -o )).*`),
    ({ path = '' }) => ({ kind: 'cd', path, commands: 0 }),
  ],
  // + cd web                 as `set -x` shows it, above the command
  [new RegExp(String.raw`\+{1,4} cd ${FOLDER}`), ({ path = '' }) => ({ kind: 'cd', path, commands: 1 })],
];

const WHOLE = BANNERS.map(([{ source }, read]) => ({ pattern: new RegExp(`^(?:${source})$`), read }));
const ANY_BANNER = precompiled(new RegExp(`^${alternationOf(BANNERS.map(([pattern]) => pattern))}$`));

// make[1]: Entering directory '/work/lib'                  also from ninja, waf and upbuild
const DIRECTORY =
  /(?:^|[\s/\\])(?<tool>[\w.-]{1,40})(?:\[(?<level>\d+)\])?: (?<verb>Entering|Leaving) directory [`'‘"](?<path>.+)['’"] ?$/;

export function announcementIn(line: string, above: string, packages: Packages): Announcement | undefined {
  const { tool, level, verb, path = '' } = (line.includes('g directory ') && DIRECTORY.exec(line)?.groups) || {};
  if (tool) {
    const makeLevel = level !== undefined || /make/i.test(tool) ? Number(level ?? 0) : undefined;
    return { kind: verb === 'Leaving' ? 'leave' : 'enter', tool, path, makeLevel };
  }
  if (!ANY_BANNER.test(line)) return undefined;
  const banner = WHOLE.find(({ pattern }) => pattern.test(line));
  return banner?.read(banner.pattern.exec(line)?.groups ?? {}, packages, above);
}
