const TABLE = /(?<=^\| Name \(and other names that select it\) \| Reads \|\n\|---\|---\|\n)(?:\|.*\n)*/m;

/** The page on matchers, with a row for each of these in its table. */
export function withToolsTable(page, matchers) {
  if (!TABLE.test(page)) throw new Error('The page has no table of matchers');
  const rows = matchers
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      ({ name, aliases, reads }) => `| **${name}**${aliases.length ? ` (${aliases.join(', ')})` : ''} | ${reads} |\n`,
    );
  return page.replace(TABLE, () => rows.join(''));
}
