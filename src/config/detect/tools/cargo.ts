import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { isEnforced } from '../enforced.js';
import type { Folder } from '../folder.js';
import { type Task, type Tool, tasksOf } from '../tool.js';

/** rustup has a component's program on the path whether or not any toolchain has the component. */
function hasComponent(program: string, folder: Folder): boolean {
  const found = folder.program(program);
  const holds = (bin: string, name: string): boolean => folder.has(join(bin, name), join(bin, `${name}.exe`));
  if (!found || !holds(dirname(found), 'rustup')) return found !== undefined;
  const toolchains = join(folder.run.env.RUSTUP_HOME ?? join(homedir(), '.rustup'), 'toolchains');
  return folder.names(toolchains).some((name) => holds(join(toolchains, name, 'bin'), program));
}

// run: cargo fmt --all -- --check      - id: cargo-fmt
/** Not `cargo +nightly fmt`, whose settings the stable formatter would ignore. */
const FORMATS = /\bcargo fmt\b.{0,80}--check|\bid: (?:cargo-|rust)?fmt\s*$/;
// run: cargo clippy -- -D warnings      - id: clippy
const LINTS = /\bcargo clippy\b|\bid: (?:cargo-)?clippy\s*$/;

export const cargo: Tool = {
  name: 'Cargo',
  detect(folder) {
    if (!folder.has('Cargo.toml')) return undefined;
    const { build, ...targets } = tasksOf(['cargo'], {
      build: 'build',
      test: 'test',
      check: 'check',
      clippy: 'clippy',
    });
    // A root package's commands leave the other members of its workspace out.
    const all = /^\s*\[workspace[\].]/m.test(folder.text('Cargo.toml')) ? ' --workspace' : '';
    const { clippy, fmt, test } = tasksOf(['cargo'], {
      clippy: `clippy${all}`,
      fmt: 'fmt --all --check',
      test: `test${all}`,
    });
    const hasClippy = hasComponent('cargo-clippy', folder);
    const checks: Task[] = [];
    if (hasClippy || isEnforced(LINTS, folder)) checks.push({ ...clippy, isMissing: !hasClippy });
    if (isEnforced(FORMATS, folder)) checks.push({ ...fmt, isMissing: !hasComponent('cargo-fmt', folder) });
    return { file: 'Cargo.toml', usual: [build], checks, tests: [test], targets: Object.values(targets) };
  },
};
