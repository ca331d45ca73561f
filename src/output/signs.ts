/**
 * Pieces of what tools print when they fail. They only pick the parts of a long output that are worth keeping and
 * reading, and every byte passes them, so they are few and literal.
 */
const SIGNS = [
  ...['error:', 'Error:', 'ERROR:', 'ERROR ', 'ERROR]', 'error]', 'error[', 'error ', 'fatal:', 'panic:', 'xception'],
  ...['FAILED', 'FAIL: ', 'FAIL ', '[FAIL]', 'Failure', 'Failed', 'failed', 'not ok'],
  ...['Unable to', 'Could not', 'not found', 'No such', 'denied', 'No space', 'f memory', 'Killed', 'Segment'],
];

const patternOf = (signs: Iterable<string>): RegExp =>
  new RegExp([...signs].map((sign) => sign.replace(/[[\]]/g, '\\$&')).join('|') || '(?!)');

/** Looks for signs of failure. Each counts only so often, so that a log's everyday errors cannot crowd out a rare one. */
export class Signs {
  private readonly left: Map<string, number>;
  private pattern = patternOf(SIGNS);

  constructor(times: number) {
    this.left = new Map(SIGNS.map((sign) => [sign, times]));
  }

  areIn(text: string): boolean {
    const [sign] = this.pattern.exec(text) ?? [];
    if (sign === undefined) return false;
    const left = (this.left.get(sign) ?? 0) - 1;
    this.left.set(sign, left);
    if (left === 0) {
      this.left.delete(sign);
      this.pattern = patternOf(this.left.keys());
    }
    return true;
  }
}
