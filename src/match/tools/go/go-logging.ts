// `t.Log` and `t.Error` print alike, so only the source tells a failure from a remark.

const LOGS = /\.(?:Log|Skip)f?\(|^\s*(?:log|debug|trace)f?\(/;
const FAILS = /\b(?:t|b|tb)\.(?:Error|Fatal)/;
const BARE_FAIL = /\.Fail(?:Now)?\(\)/;
// start(t, …) or s := start(t)
const HELPER_CALL = /^\s*(?:defer |[\w, ]{1,80}:?= )?(?<name>\w+)\((?:t|b|tb)\b/;
// A helper that hands its `t` on may fail through whatever gets it.
const MAY_FAIL = /\.(?:Error|Fatal)f?\([^)]|\.Fail|[(,] ?(?:t|b|tb)[,)]/;
const LINES_TO_FAIL = 4;
const MOST_SEARCHED = 5000;

function helperOnlyLogs(lines: readonly string[], name: string): boolean {
  const near = lines.slice(0, MOST_SEARCHED);
  const start = near.findIndex((text) => text.startsWith(`func ${name}(`));
  if (start < 0) return false;
  const end = near.findIndex((text, index) => index >= start && /^(?:func .*)?\}\s*$/.test(text));
  const body = near.slice(start, end + 1);
  return body.some((text) => LOGS.test(text)) && !body.some((text) => MAY_FAIL.test(text));
}

/** Whether a line of a test only logs, by itself or through a helper in its package. */
export function onlyLogs(lines: readonly string[], line: number, filesBeside: () => (readonly string[])[]): boolean {
  const text = lines[line - 1] ?? '';
  // A logged line is the failure's message if a bare `t.Fail()` follows it.
  if (FAILS.test(text) || lines.slice(line - 1, line - 1 + LINES_TO_FAIL).some((next) => BARE_FAIL.test(next))) {
    return false;
  }
  const helper = HELPER_CALL.exec(text)?.groups?.name;
  if (LOGS.test(text) || helper === undefined) return LOGS.test(text);
  // Build tags may choose among several files that define it.
  const homes = filesBeside().filter((file) => file.some((next) => next.startsWith(`func ${helper}(`)));
  return homes.length > 0 && homes.every((file) => helperOnlyLogs(file, helper));
}
