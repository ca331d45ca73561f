import { Fault } from '../fault.js';
import { type Arguments, toArguments } from './arguments.js';
import { DECLARATIONS, type Declaration, type OptionName, type Setting } from './table.js';

const BY_FLAG = new Map(Object.entries(DECLARATIONS).map(([name, { flag }]) => [flag, name as OptionName]));

export const FLAGS = [...BY_FLAG.keys()].filter((flag) => flag !== undefined);

/** `--ub-config=FILE`, for the help text. */
export function usageOf({ flag = '', takes, isValueOptional }: Declaration): string {
  if (!takes) return flag;
  return isValueOptional ? `${flag}[=${takes}]` : `${flag}=${takes}`;
}

/** Reads our flags up to the first word that is not one. The rest are the build's. */
export function readFlags(words: string[]): { settings: Setting[]; args: Arguments } {
  const settings: Setting[] = [];
  for (const word of words) {
    const [, label = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const name = BY_FLAG.get(label);
    if (!name) break;
    const { takes, isValueOptional } = DECLARATIONS[name];
    if (takes && (value === '' || (!value && !isValueOptional)))
      throw new Fault(`${label} needs a value: ${label}=${takes}`);
    settings.push({ name, label, value: value ?? (takes ? '' : 'true') });
  }
  return { settings, args: toArguments(words.slice(settings.length)) };
}
