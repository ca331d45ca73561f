// Builds dist/ from nothing. With --check, fails if that differs from what is committed.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licencesOf } from './licences.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Node parses the whole of a file at each start. So each of these, which few runs need at once, gets a file of its own. */
const LARGE_LIBRARIES = [
  '@secretlint/core',
  '@secretlint/secretlint-rule-preset-recommend',
  'smol-toml',
  'tar',
  '@actions/github/lib/utils',
  '@octokit/request',
  '@eslint-community/regexpp',
  'chokidar',
  'cson-parser',
  'xregexp',
  'yaml',
];

const fileOf = (library) => library.replace('@', '').replaceAll('/', '-');

const OPTIONS = {
  absWorkingDir: process.cwd(),
  bundle: true,
  platform: 'node',
  target: 'node20.12',
  // Node starts a CommonJS file several milliseconds sooner.
  format: 'cjs',
  minify: true,
  legalComments: 'none',
  metafile: true,
  preserveSymlinks: true,
  logLevel: 'error',
};

/** Turns each import of a large library into a `require` of its file, and adds the library to `used`. */
const separateLibraries = (used) => ({
  name: 'separate-libraries',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: new RegExp(`^(?:${LARGE_LIBRARIES.join('|')})$`) }, ({ path }) => ({
      path,
      namespace: 'large',
    }));
    onResolve({ filter: /./, namespace: 'large' }, ({ path }) => ({ path, external: true }));
    onLoad({ filter: /./, namespace: 'large' }, ({ path }) => {
      used.add(path);
      return { contents: `module.exports = require('./${fileOf(path)}.js');` };
    });
  },
});

/** Leaves out the parts of `@actions/core` that we never call. Its HTTP client takes as long to load as Node itself. */
const trimToolkit = {
  name: 'trim-toolkit',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/(?:oidc-utils|platform|summary)\.js$/ }, ({ path, resolveDir }) =>
      /@actions.core.lib$/.test(resolveDir) ? { path: join(resolveDir, path), sideEffects: false } : undefined,
    );
  },
};

/** The CLI imports `package.json` for its version. The rest of that file stays out, so that editing it changes no bundle. */
const versionOnly = {
  name: 'version-only',
  setup({ onLoad }) {
    const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
    onLoad({ filter: /package\.json$/ }, ({ path }) =>
      path === resolve('package.json') ? { contents: JSON.stringify({ version }), loader: 'json' } : undefined,
    );
  },
};

async function bundle(name) {
  const outdir = `dist/${name}`;
  const used = new Set();
  const ours = await build({
    ...OPTIONS,
    entryPoints: { index: `src/${name}.ts` },
    outdir,
    // The CommonJS build of jsonc-parser hides its imports from a bundler.
    mainFields: ['module', 'main'],
    plugins: [separateLibraries(used), trimToolkit, versionOnly],
  });
  const libraries = await build({
    ...OPTIONS,
    entryPoints: Object.fromEntries([...used].map((library) => [fileOf(library), library])),
    outdir,
    // The CSON parser goes by the names of classes.
    keepNames: true,
  });
  writeFileSync(`${outdir}/package.json`, '{ "type": "commonjs" }\n');
  writeFileSync(`${outdir}/licenses.txt`, licencesOf([ours.metafile, libraries.metafile]));
}

rmSync('dist', { recursive: true, force: true });
await Promise.all(['action', 'cli'].map(bundle));

if (process.argv.includes('--check')) {
  const stale = execFileSync('git', ['status', '--porcelain', '--untracked-files=all', 'dist'], { encoding: 'utf8' });
  if (stale) {
    console.error(`${stale}dist/ is stale: run \`npm run bundle\` and commit the result.`);
    process.exitCode = 1;
  }
}
