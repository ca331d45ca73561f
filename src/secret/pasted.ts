// ${{ secrets.KEY }}, or several with nothing between them to tell their values apart
const EXPRESSIONS = /((?:\$\{\{.*?\}\})+)/s;
const MAY_BE_SECRET = /\b(?:secrets|env|inputs|steps)\b/;

/**
 * What the runner pasted into a template to make an input, where that may be a secret. Undefined if the input was not
 * made from this template.
 */
export function pastedInto(template: string, input: string): string[] | undefined {
  const [opening = '', ...rest] = template.trim().split(EXPRESSIONS);
  const text = input.trim();
  if (!text.startsWith(opening)) return undefined;
  const pasted: string[] = [];
  let at = opening.length;
  for (let index = 0; index < rest.length; index += 2) {
    const [expressions = '', following = ''] = rest.slice(index);
    const isLast = index + 2 === rest.length;
    const end = isLast ? text.lastIndexOf(following) : text.indexOf(following, at);
    if (end < at) return undefined;
    if (MAY_BE_SECRET.test(expressions)) pasted.push(text.slice(at, end).trim());
    at = end + following.length;
  }
  return at === text.length ? pasted : undefined;
}
