import { fromCEscapes } from '../../text/c-escapes.js';

/** What the `---` and `+++` lines say about the hunks under them. */
export interface DiffSubject {
  file: string;
  formatter?: string;
  /** The file is on the `+++` side, and what it should be on the other. */
  reversed?: boolean;
  /** Both lines have only the file's name, as from Ruff, but also from `diff --label`. */
  plainHeader?: boolean;
  /** The file may be what a test expects, so only a change of layout is a fix. */
  mayBeTestData?: boolean;
}

interface Side {
  name: string;
  /** What follows the tab. */
  stamp: string;
}

/** How the two names of one file are told apart, and by which formatter. */
const NAMINGS: [old: RegExp, updated: RegExp, formatter?: string][] = [
  [/^a\/(?=.*\.\w*sh$|(?:.*\/)?[^./]+$)/, /^b\//, 'ShellCheck'],
  [/^[aciwo]\//, /^[biw]\//],
  [/^old\/(?=.*\.(?:tf|tfvars|hcl|tofu)$)/, /^new\//, 'Terraform'],
  [/^current\//, /^tidy\//, 'go mod tidy'],
  [/^original\//, /^fixed\//, 'The formatter'],
  [/(?<=\.go)\.orig$/, /$/, 'gofmt'],
  [/\.orig$/, /$/, 'The formatter'],
  [/:before$/, /:after$/, 'isort'],
];
// 2026-01-05 09:30:00.123456789 +0000, from diff itself, which names two files that both exist
const PLAIN_STAMP = /^[\d-]{10} [\d:]{8}(?:\.\d{9})?(?: [+-]\d{4})?$|^\w{3} \w{3} [ \d]\d /;
// 2026-01-05 09:30:00.123456+00:00
const BLACK_STAMP = /^[\d-]{10} [\d:.]{8,15}\+00:00$/;
/** A pipe or a temporary file, as in `clang-format a.c | diff -u a.c -`. */
const NAMELESS = /^(?:-$|\/dev\/(?:stdin|fd\/)|\/proc\/self\/fd\/|(?:\/private)?\/(?:tmp|var\/tmp|var\/folders)\/)/;
const EXPECTATION = /expect|golden|snap|approved|baseline|fixture|testdata|\.(?:out|ok|ref|log|std(?:out|err))$/i;
const NEAR_TESTS = /test|spec|example|\.(?:txt|csv)$|(?:^|\/)[^./]+$/i;

function sideOf(line: string): Side {
  const [name = '', stamp = ''] = line.slice('--- '.length).split('\t');
  return { name: /^".*"$/.test(name) ? fromCEscapes(name.slice(1, -1)) : name.trimEnd(), stamp };
}

function byNaming(old: Side, updated: Side, byGit: boolean): DiffSubject | undefined {
  for (const [oldMark, newMark, formatter] of NAMINGS) {
    const file = old.name.replace(oldMark, '');
    if (file === old.name || file !== updated.name.replace(newMark, '')) continue;
    if (byGit) return { file };
    // gofmt before 1.19 ran diff, and kept its stamps.
    if (formatter === 'gofmt' || !PLAIN_STAMP.test(old.stamp)) return { file, formatter };
  }
  return undefined;
}

function besidePipe(old: Side, updated: Side): DiffSubject | undefined {
  const reversed = !NAMELESS.test(updated.name);
  const [file, other] = reversed ? [updated.name, old.name] : [old.name, updated.name];
  if (!NAMELESS.test(other) || EXPECTATION.test(file)) return undefined;
  return { file, reversed, mayBeTestData: NEAR_TESTS.test(file) };
}

/** Undefined for a comparison of two different things, such as an assertion's. */
export function subjectOf(oldLine: string, newLine: string, byGit: boolean): DiffSubject | undefined {
  if (!oldLine.startsWith('--- ')) return undefined;
  const [old, updated] = [sideOf(oldLine), sideOf(newLine)];
  if (old.name !== updated.name) return byNaming(old, updated, byGit) ?? besidePipe(old, updated);
  if (byGit || PLAIN_STAMP.test(old.stamp)) return { file: old.name };
  const formatter = BLACK_STAMP.test(old.stamp) ? 'Black' : 'The formatter';
  return { file: old.name, formatter, plainHeader: old.stamp === '' };
}
