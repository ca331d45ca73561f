import type { Env } from '../../plan/env.js';

// The `npm` of `cd web && npm test`. The first two alternatives step over escapes and quoted text.
const COMMAND = /\^\n?.|(?<=^|[\n&])(?<lead>[ \t(@]*)(?<word>"[^"\n]*"|[^\s"&|<>()^]+)|"[^"\n]*"/g;

export const isBatchFile = (file: string): boolean => /\.(?:cmd|bat)$/i.test(file);

/** A batch file that starts another without `call` never gets control back, and would pass with lines left to run. */
function withCalls(script: string, isBatch: (name: string) => boolean): string {
  // `call` doubles carets and expands `%` again, so the last line, which needs none, gets none.
  const lastLine = script.lastIndexOf('\n') + 1;
  const called = script
    .slice(0, lastLine)
    .replace(COMMAND, (whole, lead?: string, word?: string) =>
      word && isBatch(word.replaceAll('"', '')) ? `${lead}call ${word}` : whole,
    );
  return called + script.slice(lastLine);
}

/** A script as a batch file, and the variables that it needs. `isBatch` tells if a command's name stands for one. */
export function toBatchFile(script: string, isBatch: (name: string) => boolean): { text: string; variables: Env } {
  const variables: Env = {};
  // cmd.exe reads the file in the console's code page, but its variables are Unicode.
  const ascii = withCalls(script.replace(/\r\n?/g, '\n').trimEnd(), isBatch).replace(/\P{ASCII}+/gu, (text) => {
    const name = `UPBUILD_TEXT_${Object.keys(variables).length + 1}`;
    variables[name] = text;
    return `%${name}%`;
  });
  return { text: `@echo off\n${ascii}\n`.replaceAll('\n', '\r\n'), variables };
}
