import { fromLayout, fromLayouts } from '../../layouts/from-layouts.js';

export const RUBY_LINTERS = [
  fromLayouts({
    name: 'standardrb',
    reads: 'Standard Ruby and Reek',
    aliases: ['reek'],
    prefilter: { lineStart: / {2}\[\d[\d, ]*\]:/, afterColon: /\d+: [A-Z]\w+[/:]/ },
    layouts: [
      {
        sample: '  lib/a.rb:3:7: Lint/UselessAssignment: Useless assignment to variable - `spare`.',
        line: / {2}{file}:{line}:{column}: (?<code>[A-Z]\w+(?:\/\w+)+): {message}/,
      },
      {
        sample: "  lib/a.rb:3: UncommunicativeVariableName: Cart#sum has the variable name 'x'",
        line: / {0,2}{file.rb|rake}:{line}: (?<code>Attribute|[A-Z][a-z]+(?:[A-Z][a-z]+)+(?<!Error|Warning)): {message}(?: \[https:\S+\])?/,
        severity: 'warning',
      },
      {
        sample: "lib/a.rb -- 1 warning:\n  [3, 5]:DuplicateMethodCall: Cart#sum calls 'item.price' 2 times",
        heading: /{file} -- \d+ warnings?:/,
        line: / {2}\[{line}(?:, \d+)*\]:(?<code>\w+): {message}(?: \[https:\S+\])?/,
        severity: 'warning',
      },
    ],
  }),
  fromLayout({
    name: 'sorbet',
    reads: 'Sorbet',
    aliases: ['srb'],
    prefilter: { afterColon: /\/\/srb\.help/ },
    sample: 'lib/a.rb:3: Method `totl` does not exist on `Cart` https://srb.help/7003',
    line: /{file.rbi?}:{line}: {message} https:\/\/srb\.help\/(?<code>\d+)/,
    severity: 'error',
  }),
  fromLayout({
    name: 'erb-lint',
    reads: 'ERB Lint',
    prefilter: { lineStart: /In file: / },
    sample: 'Extra space detected where there should be no space.\nIn file: views/a.html.erb:3',
    above: /{message}/,
    line: /In file: {file}:{line}/,
  }),
  fromLayout({
    name: 'brakeman',
    reads: 'Brakeman',
    prefilter: { lineStart: /Message: / },
    sample: 'Check: SQL\nMessage: Possible SQL injection\nCode: User.where(text)\nFile: app/a.rb\nLine: 3',
    above: /Check: {code}/,
    line: /Message: {message}/,
    below: [/File: {file}/, /Line: {line}/],
    severity: 'warning',
  }),
];
