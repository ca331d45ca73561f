// The fields that the pattern of a layout names in braces. Free text is bounded or last, which keeps patterns linear.

const PATH = String.raw`(?:file:/{2,3})?(?:[A-Za-z]:)?[^\s:][^:]{0,400}?`;
const SEVERITY =
  '(?:[Ff]atal )?[Ee]rror|ERROR|[Ww]arn(?:ing)?|WARN(?:ING)?|[Ff]atal|FATAL|SEVERE|CRITICAL|[Ii]nfo|INFO(?:RMATION(?:AL)?)?|[Nn]ote|[Hh]int|[Rr]emark|style';

const FIELDS: Record<string, string> = {
  file: PATH,
  line: String.raw`\d+`,
  column: String.raw`\d+`,
  endLine: String.raw`\d+`,
  endColumn: String.raw`\d+`,
  severity: SEVERITY,
  code: String.raw`[A-Za-z@][\w./@:-]{0,80}`,
  message: String.raw`\S.*?`,
};

/** Words that are passed over, and the usual severities for a group that adds others. */
const UNNAMED: Partial<Record<string, string>> = { text: '.{0,200}?', grade: SEVERITY };

/** `{file.c|h}` is a file with one of these endings, and `{place}` is `file:line` with perhaps a column. */
const PLACE = /\{place([^}]*)\}/g;
const FIELD = /\{([a-z][A-Za-z]+)(?:\.([^}]+))?\}/g;

/** The source of a plain regular expression. */
export function expandFields(source: string): string {
  return source
    .replace(PLACE, '{file$1}:{line}(?::{column})?')
    .replace(
      FIELD,
      (_, name: string, endings?: string) =>
        UNNAMED[name] ?? `(?<${name}>${FIELDS[name]}${endings ? `\\.(?:${endings})` : ''})`,
    );
}
