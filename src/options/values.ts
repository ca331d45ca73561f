import { Fault } from '../fault.js';
import { encodingNamed } from '../text/encodings.js';
import { didYouMean } from '../text/words.js';
import type { OptionName, Setting } from './table.js';

const UNIT_MS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
const LONGEST_TIMER_MS = 2 ** 31 - 1;

function refuse({ label, value }: Setting, allowed: string): never {
  throw new Fault(`${label}: '${value}' is not valid; use ${allowed}`);
}

/** Reads settings as typed values. A repeated setting adds to a list, and otherwise the last one counts. */
export class Values {
  constructor(private readonly settings: Setting[]) {}

  text(name: OptionName): string | undefined {
    return this.last(name)?.value;
  }

  /** One item a line. */
  lines(...names: OptionName[]): Setting[] {
    return this.settings
      .filter(({ name }) => names.includes(name))
      .flatMap((setting) => setting.value.split(/\r?\n/).map((value) => ({ ...setting, value })))
      .filter(({ value }) => value.trim() !== '');
  }

  trimmedLines(name: OptionName): string[] {
    return this.lines(name).map(({ value }) => value.trim());
  }

  list(name: OptionName): string[] {
    return this.lines(name).flatMap(({ value }) => value.split(',').flatMap((item) => item.trim() || []));
  }

  choice<const T extends string>(name: OptionName, allowed: readonly [T, ...T[]]): T {
    const setting = this.last(name);
    if (!setting) return allowed[0];
    const chosen = allowed.find((word) => word === setting.value.toLowerCase());
    return chosen ?? refuse(setting, `one of ${allowed.join(', ')}${didYouMean(setting.value, allowed)}`);
  }

  flag(name: OptionName, otherwise = false): boolean {
    return this.choice(name, otherwise ? ['true', 'false'] : ['false', 'true']) === 'true';
  }

  pairs(name: OptionName): Record<string, string> {
    // A flag carries one pair, whose value may have several lines.
    const flags = this.settings.filter((setting) => setting.name === name && setting.label.startsWith('--'));
    const pairs = (flags.length > 0 ? flags : this.lines(name)).map(({ label, value }, index) => {
      const [, key, text] = /^\s*([^\s=]+)=(.*)$/s.exec(value) ?? [];
      // The line is not repeated, as it may be a secret that lacks its name.
      if (key === undefined || text === undefined) throw new Fault(`${label}: item ${index + 1} is not NAME=value`);
      return [key, text] as const;
    });
    return Object.fromEntries(pairs);
  }

  count(name: OptionName): number | undefined {
    const setting = this.last(name);
    if (!setting) return undefined;
    return /^0*[1-9]\d{0,3}$/.test(setting.value) ? Number(setting.value) : refuse(setting, 'a number from 1 to 9999');
  }

  share(name: OptionName): { index: number; count: number } | undefined {
    const setting = this.last(name);
    if (!setting) return undefined;
    const [index = 0, count = 0] = /^(\d{1,6}) ?\/ ?(\d{1,6})$/.exec(setting.value)?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= count ? { index, count } : refuse(setting, 'K/N with K from 1 to N, such as 2/5');
  }

  milliseconds(name: OptionName): number | undefined {
    const setting = this.last(name);
    if (!setting || setting.value === 'none') return undefined;
    let total = 0;
    const rest = setting.value.replace(/(\d+(?:\.\d+)?) ?(ms|s|m|h) ?/gy, (_, amount: string, unit: string) => {
      total += Number(amount) * (UNIT_MS[unit] ?? 0);
      return '';
    });
    if (rest !== '' || total < 1) refuse(setting, 'a time with a unit, such as 90s, 10m or 1h');
    return Math.min(Math.round(total), LONGEST_TIMER_MS);
  }

  encoding(name: OptionName): string | undefined {
    const setting = this.last(name);
    if (!setting) return undefined;
    const encoding = encodingNamed(setting.value);
    if (!encoding) refuse(setting, 'the name of a code page, such as gbk, shift_jis, windows-1251 or cp850');
    return encoding;
  }

  private last(name: OptionName): Setting | undefined {
    return this.settings.findLast((setting) => setting.name === name);
  }
}
