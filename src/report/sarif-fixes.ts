import { groupBy } from '../group-by.js';
import { type Fix, type LineEdit, lastLineOf } from '../problem/fix.js';

/** A region of whole lines leaves out the last line break, so where that stays, the file's own is kept. */
function replacementOf(edit: LineEdit): object {
  const { line: startLine, before, after } = edit;
  const endLine = lastLineOf(edit);
  const replacing = (deletedRegion: object, text: string) => ({ deletedRegion, insertedContent: { text } });
  if (!before.endsWith('\n')) return replacing({ startLine, endLine }, after);
  if (after.endsWith('\n')) return replacing({ startLine, endLine }, after.slice(0, -1));
  return replacing({ startLine, startColumn: 1, endLine: endLine + 1, endColumn: 1 }, after);
}

/** A result's `fixes`. `artifactOf` gives a file's `artifactLocation`. */
export function sarifFixes({ edits }: Fix, artifactOf: (file: string) => object): object[] {
  const artifactChanges = [...groupBy(edits, ({ file }) => file)].map(([file, own]) => ({
    artifactLocation: artifactOf(file),
    replacements: own.map(replacementOf),
  }));
  return [{ description: { text: "The tool's own correction" }, artifactChanges }];
}
