import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Folder } from '../folder.js';
import { type Tool, tasksOf } from '../tool.js';

/** rustup has a `cargo-clippy` on the path whether or not any toolchain has Clippy. */
function hasClippy(folder: Folder): boolean {
  const clippy = folder.program('cargo-clippy');
  const holds = (bin: string, name: string): boolean => folder.has(join(bin, name), join(bin, `${name}.exe`));
  if (!clippy || !holds(dirname(clippy), 'rustup')) return clippy !== undefined;
  const toolchains = join(folder.env.RUSTUP_HOME ?? join(homedir(), '.rustup'), 'toolchains');
  return folder.names(toolchains).some((name) => holds(join(toolchains, name, 'bin'), 'cargo-clippy'));
}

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
    const { clippy, test } = tasksOf(['cargo'], { clippy: `clippy${all}`, test: `test${all}` });
    const doneBy = (command: string): RegExp =>
      new RegExp(`\\bcargo ${command}\\b${all && '.*--(?:workspace|all)(?!\\S)'}`);
    return {
      file: 'Cargo.toml',
      usual: [{ ...build, doneBy: /\bcargo build\b/ }],
      checks: hasClippy(folder) ? [{ ...clippy, doneBy: doneBy('clippy') }] : [],
      tests: [{ ...test, doneBy: doneBy('(?:test|nextest)') }],
      targets: Object.values(targets),
    };
  },
};
