import Module from 'node:module';
import { join, resolve } from 'node:path';
import { Fault, orUndefined } from '../fault.js';
import { isFile } from '../repo/paths.js';
import { awaitUserCode, scriptFault } from '../user-code.js';
import { readTarget } from './atom-target.js';
import type { Command, Config, Reading } from './command.js';
import { readConfigText } from './file.js';
import { pool } from './pool.js';
import { Field } from './syntax/field.js';
import { loadScript } from './syntax/script.js';

/** A source of targets in a user's module. */
interface Provider {
  getNiceName(): string;
  isEligible(): boolean | Promise<boolean>;
  /** `.atom-build` targets with names, the default one first. */
  settings(): unknown;
}

type ProviderClass = new (folder: string) => Provider;

function locateModule(name: string, start: string): string {
  if (isFile(resolve(start, name))) return resolve(start, name);
  const require = Module.createRequire(join(start, 'package.json'));
  const file = orUndefined(() => require.resolve(resolve(start, name))) ?? orUndefined(() => require.resolve(name));
  if (file) return file;
  throw new Fault(`providers: there is no module ${name}`);
}

async function classesOf(file: string, reading: Reading): Promise<ProviderClass[]> {
  const exported: { provideBuilder?: () => unknown } = Object(await loadScript(file, readConfigText(file), reading));
  const provided = await awaitUserCode('provideBuilder()', () =>
    exported.provideBuilder ? exported.provideBuilder() : exported,
  );
  const classes = [provided].flat();
  if (classes.every((one) => typeof one === 'function')) return classes as ProviderClass[];
  throw new Fault('a provider must export a class, or provideBuilder() that returns one', { file, line: 1 });
}

/** Adds the targets of one provider. Its first target is the default, if nothing before it had one. */
async function addTargets(config: Config, Provider: ProviderClass, file: string, reading: Reading): Promise<Config> {
  const provider = new Provider(reading.folder);
  if (!(await awaitUserCode('isEligible()', () => provider.isEligible()))) return config;
  const name = String(provider.getNiceName());
  const settings = await awaitUserCode('settings()', () => provider.settings());
  const targets = new Field({ file, value: undefined, lineOf: () => 1 }, settings, ['settings()']).items();
  const commands = targets.map(
    (target, index): Command => ({
      ...readTarget(target, target.get('name').requiredText(), reading),
      manual: index > 0,
    }),
  );
  const pooled = pool(config.commands, commands, name.toLowerCase());
  if (config.commands.length > 0 || commands.length === 0) return { ...config, commands: pooled };
  return { ...config, file, commands: pooled, detected: `No config: using ${name}, because its provider is eligible` };
}

/** Adds the targets of the user's providers. `modules` are relative to `start`. */
export async function addProviders(found: Config, modules: string[], start: string, reading: Reading): Promise<Config> {
  let config = found;
  for (const file of modules.map((name) => locateModule(name, start))) {
    try {
      for (const Provider of await classesOf(file, reading)) config = await addTargets(config, Provider, file, reading);
    } catch (thrown) {
      throw scriptFault(thrown, file, 'the provider failed');
    }
  }
  return config;
}
