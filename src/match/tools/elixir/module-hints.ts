import type { Place } from '../../matcher.js';

// Shop.Cart.total/2, or Shop.Cart (module)
const MODULE = /^[A-Z]\w*(?:\.[A-Z]\w*)*/;

/** Every project has a `mix.exs`, and Mix reads those of dependencies unannounced. The module tells whose it is. */
export function mixFileHints(file: string | undefined, name: string | undefined): Place {
  const module = file === 'mix.exs' ? MODULE.exec(name ?? '')?.[0] : undefined;
  return module ? { mentions: [module], mustMention: true } : {};
}

/** Where Mix compiles a dependency, a file of ours with the same path lacks that one's namespace. */
export function namespaceHints(file: string | undefined, name: string | undefined): Place {
  const namespace = /^lib\/.*\.ex$/.test(file ?? '') && MODULE.exec(name ?? '')?.[0].split('.')[0];
  return namespace ? { mentions: [`defmodule ${namespace}`, namespace], mustMention: true } : mixFileHints(file, name);
}
