const INDENT = /^\s*/;

/** The new line, with the start and the end that it shares with the old one as the file spells them. */
function alongside(old: string, shown: string, width: number): string | undefined {
  const chars = [...old];
  const cells = chars.map((char) => (char === '\t' ? ' '.repeat(width) : char));
  let [first, end, middle] = [0, chars.length, shown];
  for (; first < end && middle.startsWith(cells[first] ?? ''); first++) middle = middle.slice(cells[first]?.length);
  for (; first < end && middle.endsWith(cells[end - 1] ?? ''); end--)
    middle = middle.slice(0, -(cells[end - 1]?.length ?? 0));
  if (chars.slice(first, end).includes('\t')) return undefined;
  return [...chars.slice(0, first), middle, ...chars.slice(end)].join('');
}

/**
 * Gives back the tabs of lines that a tool showed with spaces. `old` are the file's lines that they replace, and `near`
 * is one that shows how it indents. Undefined if a tab may have been lost.
 */
export function withTabsRestored(shown: string[], old: string[], near: string, width: number): string[] | undefined {
  if (shown.length === old.length) {
    const restored = shown.flatMap((line, index) => alongside(old[index] ?? '', line, width) ?? []);
    return restored.length === shown.length ? restored : undefined;
  }
  if (shown.length > 0 && old.some((line) => line.trimStart().includes('\t'))) return undefined;
  if (!near.startsWith('\t')) return shown;
  return shown.map((line) => line.replace(INDENT, (indent) => indent.replaceAll(' '.repeat(width), '\t')));
}
