// For loops over all of the output. V8 has many kinds of string, and once `text.indexOf` has met more than four, it
// looks the method up at each call. That can take longer than the call itself.
const { charCodeAt, indexOf } = String.prototype;

export const codeAt = (text: string, at: number): number => charCodeAt.call(text, at);

export const nextOf = (wanted: string, text: string, from: number): number => indexOf.call(text, wanted, from);

/** Where the line below starts. The line that holds `at` must end in LF. */
export const nextLine = (text: string, at: number): number => indexOf.call(text, '\n', at) + 1;
