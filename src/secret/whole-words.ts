import { quotedWithin } from '../plan/posix-shell.js';
import { htmlText } from '../report/summary/markdown.js';
import { CUT_MARK } from '../text/cut.js';
import { withoutFragments } from './fragments.js';
import { longestFirst } from './rewrite.js';

/** A text as it is, and as it stands within either kind of quotes in a shell command that we wrote. */
const shellForms = (text: string): string[] => [text, quotedWithin(text, "'"), quotedWithin(text, '"')];

/**
 * The runner masks a secret in the log and the job summary only where it stands as it is. So the finished text must
 * have each of these words whole, or not at all: what a cut or an escape has left of one becomes a cut mark.
 */
export function wholeOrAbsent(words: string[]): (text: string) => string {
  const escaped = longestFirst(
    words.flatMap((word) => {
      const quoted = shellForms(word);
      return [...quoted, ...quoted.map(htmlText)].filter((form) => !form.includes(word));
    }),
  );
  const forms = longestFirst([...words, ...escaped]);
  return (text) => escaped.reduce((rest, form) => rest.replaceAll(form, CUT_MARK), withoutFragments(text, forms));
}
