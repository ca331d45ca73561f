const LIST = /(?<=^## Built-in matchers\n\n.+\n\n)(?:- .*\n)+/m;

function itemOf({ name, aliases = [], reads }) {
  const onlyRepeatsName = reads.toLowerCase().replaceAll(' ', '-') === name;
  return `- **${name}**${aliases.length ? ` (${aliases.join(', ')})` : ''}${onlyRepeatsName ? '' : `: ${reads}`}\n`;
}

/** The page on matchers, with an item for each of these in its list. */
export function withToolsTable(page, matchers) {
  if (!LIST.test(page)) throw new Error('The page has no list of matchers');
  const items = matchers.toSorted((a, b) => (a.name < b.name ? -1 : 1)).map(itemOf);
  return page.replace(LIST, () => items.join(''));
}
