import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** Imports a module with the TypeScript that it needs, for scripts that run with no bundle and outside Jest. */
export function importSource(url) {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(url)],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
