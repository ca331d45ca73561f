const NAMED: Partial<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The text inside a C string, as compilers and git write it: `caf\303\251\n`. An octal escape is a byte. */
export function fromCEscapes(escaped: string): string {
  const bytes = Buffer.from(escaped)
    .toString('latin1')
    .replace(/\\([0-7]{1,3}|.)/g, (_, what: string) =>
      /^[0-7]/.test(what) ? String.fromCharCode(Number.parseInt(what, 8)) : (NAMED[what] ?? what),
    );
  return Buffer.from(bytes, 'latin1').toString();
}
