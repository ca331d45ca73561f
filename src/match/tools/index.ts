import type { Matcher } from '../matcher.js';
import { cmake } from './build/cmake.js';
import { make } from './build/make.js';
import { meson } from './build/meson.js';
import { ninja } from './build/ninja.js';
import { cppcheck } from './c/cppcheck.js';
import { gcc } from './c/gcc.js';
import { gfortran } from './c/gfortran.js';
import { iar } from './c/iar.js';
import { keil } from './c/keil.js';
import { linker } from './c/linker.js';
import { C_LINTERS } from './c/linters.js';
import { msvc } from './c/msvc.js';
import { sanitizer } from './c/sanitizer.js';
import { COMPILERS } from './compilers.js';
import { diff } from './diff.js';
import { dotnetTrace } from './dotnet-trace.js';
import { elixir } from './elixir/elixir.js';
import { FORMATTERS } from './formatters.js';
import { framed } from './framed.js';
import { ghc } from './ghc.js';
import { gnu } from './gnu.js';
import { go } from './go/go.js';
import { goJson } from './go/go-json.js';
import { goTest } from './go/go-test.js';
import { hardware } from './hardware.js';
import { ava } from './javascript/ava.js';
import { bun } from './javascript/bun.js';
import { deno } from './javascript/deno.js';
import { esbuild } from './javascript/esbuild.js';
import { eslint } from './javascript/eslint.js';
import { jest } from './javascript/jest.js';
import { jshint } from './javascript/jshint.js';
import { JAVASCRIPT_LINTERS } from './javascript/linters.js';
import { mocha } from './javascript/mocha.js';
import { node } from './javascript/node.js';
import { playwright } from './javascript/playwright.js';
import { tap } from './javascript/tap.js';
import { tsc } from './javascript/tsc.js';
import { vite } from './javascript/vite.js';
import { vitest } from './javascript/vitest.js';
import { webpack } from './javascript/webpack.js';
import { javac } from './jvm/javac.js';
import { jvmTrace } from './jvm/jvm-trace.js';
import { kotlin } from './jvm/kotlin.js';
import { spotless } from './jvm/spotless.js';
import { latex } from './latex.js';
import { oneLine } from './one-line.js';
import { OTHER_LINTERS } from './other-linters.js';
import { perl } from './perl.js';
import { PHP_LINTERS } from './php/linters.js';
import { php } from './php/php.js';
import { flake8 } from './python/flake8.js';
import { PYTHON_LINTERS } from './python/linters.js';
import { mypy } from './python/mypy.js';
import { pylint } from './python/pylint.js';
import { pytest } from './python/pytest.js';
import { python } from './python/python.js';
import { sphinx } from './python/sphinx.js';
import { RUBY_LINTERS } from './ruby/linters.js';
import { rspec } from './ruby/rspec.js';
import { ruby } from './ruby/ruby.js';
import { rust } from './rust/rust.js';
import { shellcheck } from './shellcheck.js';
import { TEXT_LINTERS } from './text-linters.js';
import { workflowCommand } from './workflow-command.js';

/** A line goes to the first matcher that takes it, so the narrow matchers come before the general ones. */
export const BUILT_IN: readonly Matcher[] = [
  playwright,
  workflowCommand,
  goJson,
  sanitizer,
  cmake,
  meson,
  ninja,
  make,
  linker,
  gfortran,
  cppcheck,
  msvc,
  keil,
  iar,
  rust,
  go,
  goTest,
  javac,
  kotlin,
  spotless,
  jvmTrace,
  tsc,
  webpack,
  eslint,
  esbuild,
  vitest,
  jest,
  mocha,
  node,
  pytest,
  python,
  mypy,
  pylint,
  rspec,
  ruby,
  php,
  elixir,
  shellcheck,
  ghc,
  gcc,
  ava,
  bun,
  deno,
  vite,
  latex,
  sphinx,
  hardware,
  ...FORMATTERS,
  ...COMPILERS,
  ...C_LINTERS,
  ...RUBY_LINTERS,
  ...JAVASCRIPT_LINTERS,
  ...PHP_LINTERS,
  ...PYTHON_LINTERS,
  ...OTHER_LINTERS,
  ...TEXT_LINTERS,
  flake8,
  framed,
  tap,
  jshint,
  perl,
  gnu,
  oneLine,
  dotnetTrace,
  diff,
];
