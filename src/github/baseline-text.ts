// The stored form of a baseline: a Markdown link definition in a check run's text, which GitHub does not render.
// Version 1 is `[upbuild-baseline]: #1.DATA`, where DATA is the sorted fingerprints' bytes, deflated, in base64url.

import { deflateSync, inflateSync } from 'node:zlib';
import { orUndefined } from '../fault.js';
import { FINGERPRINT_BYTES } from '../problem/fingerprint.js';

const VERSION = 1;
const MOST_BYTES = 65_535;
const MOST_UNPACKED_BYTES = 16 * 1024 * 1024;
const DEFINITION = /^\[upbuild-baseline\]: #(\d+)\.(.*)$/m;

/** The text to store, or undefined if it is too long for a check run. */
export function packBaseline(fingerprints: string[]): string | undefined {
  const data = deflateSync(Buffer.from(fingerprints.toSorted().join(''), 'hex')).toString('base64url');
  const text = `[upbuild-baseline]: #${VERSION}.${data}`;
  return text.length <= MOST_BYTES ? text : undefined;
}

/** The fingerprints, or what is wrong with them, or undefined if the text holds none. */
export function unpackBaseline(text: string): string[] | { trouble: string } | undefined {
  const [, version, data = ''] = DEFINITION.exec(text) ?? [];
  if (version === undefined) return text.includes('[upbuild-baseline]') ? { trouble: 'damaged' } : undefined;
  if (Number(version) !== VERSION) return { trouble: 'from a newer release' };
  const bytes = orUndefined(() =>
    inflateSync(Buffer.from(data, 'base64url'), { maxOutputLength: MOST_UNPACKED_BYTES }),
  );
  if (!bytes || bytes.length % FINGERPRINT_BYTES !== 0) return { trouble: 'damaged' };
  return Array.from({ length: bytes.length / FINGERPRINT_BYTES }, (_, index) =>
    bytes.toString('hex', index * FINGERPRINT_BYTES, (index + 1) * FINGERPRINT_BYTES),
  );
}
