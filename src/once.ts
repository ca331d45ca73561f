/** A function that asks the first time that it is called, and gives that answer from then on. */
export function once<T extends object | boolean>(ask: () => T): () => T {
  let answer: T | undefined;
  return () => {
    answer ??= ask();
    return answer;
  };
}
