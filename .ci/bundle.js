// Builds dist/ from nothing. With --check, fails if that differs from what is committed.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ncc from '@vercel/ncc';
import { transformSync } from 'esbuild';
import { licencesOf } from './licences.js';

// The toolkit imports undici for its proxy support. That takes as long as starting Node, so it waits for a request.
const LAZY_UNDICI = "module.exports = new Proxy({}, { get: (_, name) => require('./undici/index.js')[name] });\n";

// V8 parses an arrow function twice, and a `function` in parentheses once. Each module is wrapped in one.
const MODULE_WRAPPER = /^\/\*\*\*\/ \(\(([\w, ]*)\) => \{$/gm;
const minified = (source) =>
  transformSync(String(source).replace(MODULE_WRAPPER, '(function ($1) {'), { minify: true }).code;

// The CSON parser goes by the names of classes, so libraries' chunks are left alone.
const isOurs = (source) => source.includes('MODULE: ./src/') && !/node_modules\/(?:coffee|cson)/.test(source);

async function bundle(entry, folder, { externals, more, isLibrary = false } = {}) {
  const { code, assets, stats } = await ncc(resolve(entry), {
    // Node starts a CommonJS file several milliseconds sooner.
    esm: false,
    // Nothing is an asset. Given `resolve('.upbuild')`, ncc would copy our own file and make the code use that.
    filterAssetBase: resolve('no-assets'),
    externals,
    minify: isLibrary,
    cache: false,
    quiet: true,
  });
  // CoffeeScript's own launcher, which the CSON parser never uses.
  const { coffee, ...chunks } = assets;
  const files = {
    ...Object.fromEntries(
      Object.entries(chunks).map(([name, { source }]) => [name, isOurs(source) ? minified(source) : source]),
    ),
    ...more,
    'index.js': isLibrary ? code : minified(code),
    'package.json': '{ "type": "commonjs" }\n',
    'licenses.txt': licencesOf(stats.toJson()),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(`${folder}/${name}`, text, { mode: String(text).startsWith('#!') ? 0o755 : 0o644 });
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
await bundle('src/cli.ts', 'dist/cli');
await bundle('src/action.ts', 'dist/action', {
  externals: { undici: './undici.js' },
  more: { 'undici.js': LAZY_UNDICI },
});
await bundle('node_modules/undici/index.js', 'dist/action/undici', { isLibrary: true });

if (process.argv.includes('--check')) {
  const stale = execFileSync('git', ['status', '--porcelain', '--untracked-files=all', 'dist'], { encoding: 'utf8' });
  if (stale) {
    console.error(`${stale}dist/ is stale: run \`npm run bundle\` and commit the result.`);
    process.exitCode = 1;
  }
}
