// Each sample is NAME.yml, with sources and a command, and the folder NAME, with what that command printed and wrote.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

const HERE = fileURLToPath(new URL('.', import.meta.url));

export const LOG = 'output.log';

export const SAMPLES = readdirSync(HERE)
  .filter((file) => file.endsWith('.yml'))
  .map((file) => {
    const name = file.slice(0, -'.yml'.length);
    return { name, folder: join(HERE, name), ...parse(readFileSync(join(HERE, file), 'utf8')) };
  });
