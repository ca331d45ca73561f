export type Env = Record<string, string | undefined>;

/** Lays environments over each other. On Windows `Path` and `PATH` are one variable. */
export function mergeEnv(platform: NodeJS.Platform, ...layers: Env[]): Env {
  if (platform !== 'win32') return Object.assign({}, ...layers);
  const byName = new Map(layers.flatMap(Object.entries).map((entry) => [entry[0].toUpperCase(), entry] as const));
  return Object.fromEntries(byName.values());
}

export function lookUp(platform: NodeJS.Platform, env: Env, name: string): string | undefined {
  const same = (key: string): boolean =>
    platform === 'win32' ? key.toUpperCase() === name.toUpperCase() : key === name;
  return Object.entries(env).findLast(([key]) => same(key))?.[1];
}
