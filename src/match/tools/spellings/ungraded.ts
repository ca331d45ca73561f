import type { Layout } from '../../layouts/layout.js';

/** With no severity, only a rule or a column tells these from a logger that names its caller. */
export const UNGRADED: Layout[] = [
  {
    sample: 'roles/a.yml:3: [E301] Commands should not change things',
    line: /{file}:{line}(?:[:,]{column})?: [[(](?<code>[A-Z]{1,10}\d{3,5})[\])] {message}/,
  },
  {
    sample: 'src/a.pxd:3:7: E501 line too long',
    line: /{file}:{line}(?::{column})?:? (?<code>[A-Z]{1,5}\d{3,4}):? {message}/,
  },
  {
    sample: 'a.env:3 DuplicatedKey: The PORT key is duplicated',
    line: /{file}:{line}(?: |:\t)(?<code>[A-Z][a-z]+(?:[A-Z][a-z]+)+):[ \t]{message}/,
  },
  {
    sample: "src/a.php:3\tAvoid unused local variables such as '$spare'.",
    line: /{file.java|cls|php}:{line}(?::?\t| {2,9}(?<code>[A-Z][a-z]+(?:[A-Z][a-z]*)+) {2,60}){message}/,
  },
  {
    sample: 'cmake/a.cmake:3: Lines should be <= 80 characters long [linelength]',
    line: /{file.cmake|txt|md|rst|xml|json|toml|s?css|html}:{line}: {message} [[(](?<code>[A-Za-z][\w/-]{4,40})[\])]/,
  },
  {
    sample: '[api/a.proto:3:7] Found an incorrect indentation style',
    line: /\[{file.proto}:{line}:{column}\] {message}/,
  },
  {
    sample: 'api/a.proto:3:7:Field name "Total" should be lower_snake_case.',
    line: /{file}:{line}:{column}:(?:(?<code>[\w-]+\.\w+):|(?=[A-Z][a-z]+ )){message}/,
  },
  {
    sample: 'src/a.kt:3:7: Missing newline before ")" (standard:wrapping)',
    // gcc reports on its optimisations in this way too.
    line: /{file}:{line}:{column}: (?!- |optimized:|missed:){message}(?: [[(](?<code>[a-z]+(?:[:/-][a-z]+)+|[A-Z][a-z]+(?:[A-Z][a-z]+)+)[\])])?/,
  },
];
