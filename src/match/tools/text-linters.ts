import { unlessGrepped } from '../../classify/quotation.js';
import { fromLayout, fromLayouts } from '../layouts/from-layouts.js';

/** Checkers of prose, markup and configuration. */
export const TEXT_LINTERS = [
  fromLayouts({
    name: 'yamllint',
    reads: 'yamllint',
    aliases: ['yaml'],
    prefilter: { lineStart: / {2}\d+:\d+ +[ew]/, afterColon: /\d+: \[[ew]/ },
    layouts: [
      {
        sample: 'a.yml\n  3:7       error    too many spaces after colon  (colons)',
        heading: /{file}/,
        // ESLint draws the same table, with no brackets around the rule.
        line: / {2}{line}:{column} {1,9}(?<severity>error|warning) {1,9}(?=syntax error: |.*\)$){message}(?: {1,2}\((?<code>[a-z-]+)\))?/,
      },
      {
        sample: 'a.yml:3:7: [error] too many spaces after colon (colons)',
        line: /{file}:{line}:{column}: \[(?<severity>error|warning)\] {message}(?: \((?<code>[a-z-]+)\))?/,
      },
    ],
  }),
  fromLayout({
    name: 'markdownlint',
    reads: 'markdownlint',
    aliases: ['markdownlint-cli2', 'mdl'],
    prefilter: { afterColon: /\d+:? (?:\w+ )?MD\d/ },
    sample: 'docs/a.md:3:7 error MD009/no-trailing-spaces Trailing spaces [Expected: 0 or 2; Actual: 1]',
    line: /{place}:? (?:{severity} )?(?<code>MD\d{3})(?:\/[\w/-]+)? {message}/,
    severity: 'error',
  }),
  fromLayout({
    name: 'remark-lint',
    reads: "remark's and retext's reports",
    aliases: ['remark', 'retext', 'alex'],
    prefilter: { lineStart: / {0,9}\d+:\d.* (?:remark|retext)-/ },
    sample: 'docs/a.md\n3:7-3:9 warning Unexpected hard break  hard-break-spaces remark-lint',
    heading: /{file.mdx?|markdown}/,
    line: / {0,9}{line}:{column}(?:-\d+:\d+)? {1,20}{severity} {1,9}{message} {1,200}{code} {1,60}(?:remark|retext)-[\w-]+/,
  }),
  fromLayout({
    name: 'vale',
    reads: 'Vale',
    prefilter: { lineStart: / \d+:\d+ {2}/ },
    sample: " docs/a.md\n 3:7  warning  Consider removing 'very'.  write-good.Weasel",
    heading: / {file.\w+}/,
    line: / {line}:{column} {2,9}(?<severity>error|warning|suggestion) {2,9}{message} {2,99}(?<code>[\w-]+\.\w+)/,
    more: / {12,}{message}/,
  }),
  fromLayouts({
    name: 'spelling',
    reads: 'codespell, CSpell and misspell',
    aliases: ['codespell', 'cspell', 'misspell'],
    prefilter: { afterColon: /\d+(?:: \S+ (?:==>|is a missp)| +- \w+ word )/ },
    layouts: [
      { sample: 'docs/a.md:3: teh ==> the', line: /{file}:{line}: (?=[^\s:]+ ==> ){message}/, severity: 'error' },
      {
        sample: 'docs/a.md:3:7 - Unknown word (wrod) fix: (word)',
        line: /{file}:{line}:{column} {1,9}- (?=(?:Unknown|Forbidden|Misspelled) word ){message}/,
        severity: 'error',
      },
      {
        sample: 'docs/a.md:3:6: "teh" is a misspelling of "the"',
        line: /{file}:{line}:{column}: (?="\w+" is a misspelling ){message}/,
        columnsFromZero: true,
      },
    ],
  }),
  fromLayout({
    name: 'actionlint',
    reads: 'actionlint',
    prefilter: { afterColon: /(?<=\.ya?ml:)\d+:\d/ },
    sample: '.github/workflows/a.yml:3:7: property "os" is not defined in object type {} [expression]',
    line: /{file.ya?ml}:{line}:{column}: (?!{severity}\b){message} \[(?<code>[a-z-]+)\]/,
    severity: 'error',
  }),
  fromLayouts({
    name: 'ansible-lint',
    reads: 'ansible-lint',
    prefilter: { afterColon: /(?<=\.ya?ml:)\d/ },
    layouts: [
      {
        sample: 'name[missing]: All tasks should be named.\nroles/a.yml:3 Task/Handler: shell ls',
        above: /(?<code>[a-z][a-z-]+(?:\[[\w-]+\])?): {message}(?: \((?<severity>warning)\))?/,
        line: /{place.ya?ml}(?: Task\/Handler: {text})?/,
        severity: 'error',
        tentative: true,
      },
      {
        sample: 'roles/a.yml:3: name[missing]: All tasks should be named.',
        line: /{place.ya?ml}: (?:\[(?=\d{3}\])|(?=[a-z]+[-[][\w[\]-]+:? [A-Z]))(?<code>\d+|[\w[\]-]+)[:\]]? {message}/,
        tentative: true,
        details: unlessGrepped,
      },
    ],
  }),
  fromLayout({
    name: 'hadolint',
    reads: 'Hadolint',
    prefilter: { afterColon: /\d+ (?:DL|SC)\d/ },
    sample: 'a:3 DL3008 warning: Pin versions in apt get install',
    line: /{file}:{line} (?<code>(?:DL|SC)\d{4}) (?:{severity}: )?{message}/,
  }),
  fromLayout({
    name: 'sqlfluff',
    reads: 'SQLFluff',
    prefilter: { lineStart: /L: *\d+ \|/ },
    sample:
      '== [q/a.sql] FAIL\nL:   3 | P:   7 | LT05 | Line is too long (96 > 80).\n                       | [layout]',
    heading: /== \[{file}\] (?:FAIL|PASS)/,
    line: /L: *{line} \| P: *{column} \| +{code} \| (?:(?<severity>WARNING): )?{message}/,
    more: / {20,}\| {message}/,
    severity: 'error',
  }),
  fromLayout({
    name: 'terraform',
    reads: 'Terraform, OpenTofu and TFLint',
    aliases: ['tofu', 'tflint', 'packer'],
    prefilter: { lineStart: /(?:│ )?(?:Error|Warning|Notice): / },
    sample: '│ Error: Unsupported argument\n│ \n│   on a.tf line 3, in resource "null_resource" "a":',
    line: /(?:│ )?(?<severity>Error|Warning|Notice): {message}(?: \((?<code>[a-z]+_\w+)\))?/,
    below: [/│? {2,3}on {file.tf|tfvars|hcl|tofu} line {line}{text}:/],
  }),
  fromLayout({
    name: 'chktex',
    reads: 'ChkTeX',
    prefilter: { lineStart: /(?:Error|Warning|Message) \d+ in / },
    sample: 'Warning 26 in a.tex line 3: You ought to remove spaces in front of punctuation.',
    line: /(?<severity>Error|Warning|Message) (?<code>\d+) in {file} line {line}: {message}/,
  }),
];
