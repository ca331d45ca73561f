/** Where and why a file stops being valid. What came before has been read. */
export class Damage extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export const countLines = (text: string): number => text.split('\n').length;
