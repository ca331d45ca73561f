import { resolve } from 'node:path';
import type { Command, EnvFile } from '../config/command.js';
import { readDotenv } from '../config/dotenv.js';
import { readConfigText } from '../config/file.js';
import { Fault, type Warn } from '../fault.js';
import type { Options } from '../options/options.js';
import { type Env, lookUp, mergeEnv } from '../plan/env.js';
import { isFile } from '../repo/paths.js';

/** The environment of one config's commands: ours, then an outer config's, then the dotenv files. */
export class Environment {
  private readonly shared = new Map<EnvFile, Env>();

  constructor(
    private readonly options: Pick<Options, 'noEnv' | 'encoding'>,
    private readonly warn: Warn,
    private readonly outer: Env = {},
  ) {}

  /** Reads the files now, as an earlier command may have written them. */
  of({ envFiles = [], folder }: Command): Env {
    let env = mergeEnv(process.platform, process.env, this.outer);
    for (const file of envFiles) {
      const values = this.shared.get(file) ?? this.read(file, folder, env);
      if (file.shared && values) this.shared.set(file, values);
      env = mergeEnv(process.platform, env, values ?? {});
    }
    return env;
  }

  private read({ path, at, implicit }: EnvFile, folder: string, env: Env): Env | undefined {
    const file = resolve(folder, path);
    if (implicit && (this.options.noEnv || !isFile(file))) return undefined;
    if (!isFile(file)) throw new Fault(`Failure handling @env=${path}: path not found`, at);
    const { platform } = process;
    const { warn, options } = this;
    return readDotenv(file, readConfigText(file, options.encoding), {
      variable: (name, values) => lookUp(platform, values, name) ?? lookUp(platform, env, name),
      warn,
    });
  }
}
