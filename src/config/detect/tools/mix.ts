import { type Tool, task, tasksOf } from '../tool.js';

export const mix: Tool = {
  name: 'Mix',
  detect(folder) {
    if (!folder.has('mix.exs')) return undefined;
    // {:jason, "~> 1.4"}, {:mine, github: "acme/mine"}
    const hasDependencies = folder.has('mix.lock') || /\{:\w+, *(?:"|git(?:hub)?:)/.test(folder.text('mix.exs'));
    const isMissing = folder.run.isPortable || folder.names(folder.run.env.MIX_DEPS_PATH ?? 'deps').length === 0;
    const needs = hasDependencies && isMissing ? [task('install', 'mix', 'deps.get')] : [];
    const { build, test } = tasksOf(['mix'], { build: 'compile', test: 'test' }, { needs });
    return { file: 'mix.exs', usual: [build], tests: [test], targets: [test] };
  },
};
