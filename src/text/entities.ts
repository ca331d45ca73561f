const ENTITY = /&(?:(\w+)|#(\d{1,7}|x[\da-f]{1,6}));/gi;
const NAMED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));

/** Replaces the usual entities of XML and HTML. Any other, such as one that a DOCTYPE declares, stays as it is. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (whole, name: string | undefined, digits: string) => {
    if (name) return NAMED.get(name) ?? whole;
    const point = Number(`0${digits}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : whole;
  });
}
