import { dirname } from 'node:path/posix';
import type { Advice } from '../../fault.js';
import type { Folder } from './folder.js';

// web/package.json, src/app/App.csproj
const PROJECT_BELOW =
  /^(?:[\w-][\w. -]*\/){1,2}(?:package\.json|Makefile|Gemfile|Cargo\.toml|go\.mod|CMakeLists\.txt|pom\.xml|(?:build|settings)\.gradle(?:\.kts)?|mix\.exs|meson\.build|pyproject\.toml|[^/]+\.(?:slnx?|csproj))$/;
const SIDELINE = /^(?:docs?|examples?|samples?|tests?|vendor|third_party)\//;

/** The usual commands of tools that we do not run unasked, by the file that shows each. */
const USUAL_LINES: Record<string, string[]> = {
  'build.sh': ['./build.sh'],
  'composer.json': ['composer install', 'vendor/bin/phpunit'],
  'Package.swift': ['swift build'],
  'build.zig': ['zig build'],
  'build.sbt': ['sbt compile'],
  'build.xml': ['ant'],
  'deno.json': ['deno test'],
  'pubspec.yaml': ['dart pub get', 'dart analyze'],
  'stack.yaml': ['stack build'],
  'dune-project': ['dune build'],
  'MODULE.bazel': ['bazel build //...'],
  'Taskfile.yml': ['task'],
  SConstruct: ['scons'],
  'platformio.ini': ['pio run'],
};

/** The lines to add to a workflow's step, where detection finds nothing to build. */
export function linesToAdd(folder: Folder): Advice {
  const sign = folder.first(...Object.keys(USUAL_LINES));
  const lines = USUAL_LINES[sign ?? ''] ?? ['./build.sh # your own commands, one a line'];
  const [below] = folder
    .files(PROJECT_BELOW)
    .filter((file) => !SIDELINE.test(file))
    .sort((a, b) => a.split('/').length - b.split('/').length);
  const instead = below ? [`  # or, for the project in that folder:`, `  # working-directory: ${dirname(below)}`] : [];
  return {
    text: 'To say what to build, add these lines to the step:',
    code: ['with:', '  run: |', ...lines.map((line) => `    ${line}`), ...instead].join('\n'),
    language: 'yaml',
  };
}
