import { cut } from '../../text/cut.js';

const ORDINARY = /^(?! )[^`\r\n]+(?<! )$/;

const flat = (text: string): string => text.replace(/[\r\n]+/g, ' ');

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

/** Text shown as typed, in a line. In code, GitHub makes no links, mentions, emoji or formulas of it. */
export function code(text: string, limit = 300): string {
  if (text.length <= limit && ORDINARY.test(text)) return `\`${text}\``;
  const inner = cut(flat(text), limit) || ' ';
  const fence = fenceFor(inner, 1);
  const pad = /^[ `]|[ `]$/.test(inner) ? ' ' : '';
  return fence + pad + inner + pad + fence;
}

export const htmlText = (text: string): string =>
  text.replace(/[&<>|\\`*[\]~$]|(?<![a-z\d])_/gi, (char) => `&#${char.charCodeAt(0)};`);

/** Code inside HTML, where Markdown's code spans do not work. */
export function htmlCode(text: string, limit = 300): string {
  return `<code>${htmlText(cut(flat(text), limit))}</code>`;
}

/** The same in a table, where a `|` ends the cell even inside a code span. */
export const cellCode = (text: string, limit?: number): string => (text.includes('|') ? htmlCode : code)(text, limit);

export function block(text: string, indent = '', language = 'text'): string {
  const fence = fenceFor(text, 3);
  return [fence + language, ...text.split(/\r\n?|\n/), fence].map((line) => `${indent}${line}\n`).join('');
}

/** One of our sentences, which may quote a name: plain if that is safe, else as code. */
export function sentence(text: string): string {
  const isPlain = /^[A-Za-z][\w ,;'"()/=+?-]*(?:[.:] [\w ,;'"()/=+?-]*)*\.?$/.test(text) && !/\b_|_\b/.test(text);
  return isPlain && text.length <= 1000 ? text : code(text, 1000);
}

export const link = (label: string, url: string | undefined): string => (url ? `[${label}](${url})` : label);

export const foldStart = (title: string, open = false): string =>
  `<details${open ? ' open' : ''}><summary>${title}</summary>\n\n`;
export const FOLD_END = '\n</details>\n\n';
