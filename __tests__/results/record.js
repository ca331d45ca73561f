// Runs the real tools on the samples and stores their result files: node __tests__/results/record.js [NAME…]
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, hostname } from 'node:os';
import { dirname, join } from 'node:path';
import picomatch from 'picomatch';
import { layOut, ROOT } from '../corpus/cases.js';
import { LOG, SAMPLES } from './samples.js';

const NOT_INSTALLED = 127;

/** Takes out what tells of the recording machine: its name, its settings, and where its tools are. */
function anonymous(text, root) {
  return text
    .replaceAll(root, ROOT)
    .replaceAll(root.toLowerCase(), ROOT)
    .replace(new RegExp(`(?<=["@_])${hostname()}(?=[" _\\\\])`, 'g'), 'host')
    .replace(/ *<property name="(?!rerun|go\.version)[^>]*>\n/g, '')
    .replace(/\/[\w./-]+(?=\/(?:node_modules|lib\/python[\d.]+|share\/php)\/)/g, '/usr')
    .replaceAll(`${homedir()}/`, '/home/user/');
}

function record(sample) {
  const root = layOut(sample);
  const save = (file, text) => {
    mkdirSync(dirname(join(sample.folder, file)), { recursive: true });
    writeFileSync(join(sample.folder, file), anonymous(text, root));
  };
  try {
    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    const script = `exec 2>&1\n${sample.command}`;
    const { stdout, status } = spawnSync('bash', ['-c', script], { cwd: root, env, encoding: 'utf8' });
    const isKept = picomatch(sample.keep);
    const written = readdirSync(root, { recursive: true }).filter((file) => isKept(file));
    if (status === NOT_INSTALLED || written.length === 0) throw new Error(`${sample.name} wrote nothing:\n${stdout}`);
    rmSync(sample.folder, { recursive: true, force: true });
    save(LOG, stdout);
    for (const file of written) save(file, readFileSync(join(root, file), 'utf8'));
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}

const names = process.argv.slice(2);
for (const sample of SAMPLES) {
  if (!sample.command || (names.length > 0 && !names.includes(sample.name))) continue;
  record(sample);
  console.log(sample.name);
}
