// The forms that a known secret takes on its way through a build.

import { isUtf8 } from 'node:buffer';
import { orUndefined } from '../fault.js';
import { textsIn } from './rewrite.js';
import { LONGEST_ESCAPED } from './search.js';

/** Removing a shorter value would garble messages, and such a value is hardly a secret. */
export const SHORTEST_GUESS = 6;

const jsonValues = (text: string): string[] =>
  textsIn(orUndefined(() => JSON.parse(text))).flatMap((value) => [value.trim(), ...jsonValues(value)]);

/** What a build may take out of a secret: the text that it holds in base64, the values in its JSON, and its key field. */
export function contentsOf(secret: string): string[] {
  const bytes = Buffer.from(/^[\w+/\r\n-]{12,}=*$/.test(secret) ? secret : '', 'base64');
  const decoded = isUtf8(bytes) ? bytes.toString().trim() : '';
  const keys = secret.match(/(?<=(?:key|secret|password|pwd|token)=)[^;&\s]+/gi) ?? [];
  return [decoded, ...jsonValues(decoded || secret), ...keys].filter((text) => text.length >= SHORTEST_GUESS);
}

/** A secret in base64: alone, in the lines that `base64` and `openssl` print, and at any offset in a longer text. */
function base64Forms(secret: string): string[] {
  const bytes = Buffer.from(secret);
  if (bytes.length < SHORTEST_GUESS) return [];
  const alone = bytes.toString('base64');
  const inside = [0, 1, 2].map((offset) => {
    const shifted = Buffer.concat([Buffer.alloc(offset), bytes]);
    // The characters at either end also depend on the neighbouring bytes.
    return shifted.toString('base64').slice(Math.ceil((offset * 8) / 6), Math.floor((shifted.length * 8) / 6));
  });
  const lines = [/.{8,76}/g, /.{8,64}/g].flatMap((line) => inside[0]?.match(line) ?? []);
  const forms = secret.length > LONGEST_ESCAPED ? lines : [alone, ...inside, ...lines];
  return forms.flatMap((form) => [form, form.replaceAll('+', '-').replaceAll('/', '_')]);
}

/** A secret as text, in its usual forms. A part that a cut has left is recognised only in these. */
export function formsOf(secret: string): string[] {
  const inForm = new URLSearchParams({ q: secret }).toString().slice('q='.length);
  const escaped = [inForm, inForm.replaceAll('+', '%20'), JSON.stringify(secret).slice(1, -1)];
  return [secret, ...escaped, ...base64Forms(secret)];
}
