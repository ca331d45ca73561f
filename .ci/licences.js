import { readdirSync, readFileSync } from 'node:fs';

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${folder} states no licence`);
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r', '').trim());
  return `${[`${name}\n${version}, ${license}`, ...texts].join('\n\n')}\n`;
}

/** The licences of all packages in some bundles, from esbuild's metafiles. */
export function licencesOf(metafiles) {
  const outputs = metafiles.flatMap((metafile) => Object.values(metafile.outputs));
  const folderOf = (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [];
  const folders = [...new Set(outputs.flatMap(({ inputs }) => Object.keys(inputs).flatMap(folderOf)))].sort();
  return folders.map(noticeOf).join(`\n${'-'.repeat(80)}\n\n`);
}
