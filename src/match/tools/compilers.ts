import { fromLayout, fromLayouts } from '../layouts/from-layouts.js';

/** Compilers and interpreters whose problems need no code to read. */
export const COMPILERS = [
  fromLayout({
    name: 'ocaml',
    reads: 'OCaml and Dune',
    aliases: ['ocamlc', 'ocamlopt', 'dune'],
    prefilter: { afterColon: /(?<=(?:", lines?|characters) [\d-]+:)/ },
    sample: 'File "src/a.ml", line 3, characters 6-9:\nWarning 26 [unused-var]: unused variable spare.',
    line: /File "{file}", lines? {line}(?:-{endLine})?(?:, characters {column}-{endColumn})?:/,
    below: [/(?<severity>Error|Warning|Alert)(?: \(?(?:warning |alert )?(?:\d+ \[)?(?<code>[\w-]+)\]?\)?)?: {message}/],
    more: /(?<message> {2,}\S.*)/,
    grades: { Alert: 'warning' },
    columnsFromZero: true,
  }),
  fromLayouts({
    name: 'scala',
    reads: 'Scala 2 and 3, bare and under sbt or Maven, and Scalastyle',
    aliases: ['scalac', 'sbt', 'scalastyle'],
    prefilter: {
      lineStart: /(?:\[\w+\] )?-- .*(?:rror|ing): |[\w ]{4,13} file=/,
      afterColon: /(?<=\.(?:scala|sbt|sc):)/,
    },
    layouts: [
      {
        sample:
          '-- [E006] Not Found Error: src/a.scala:3:6 ------\n3 |  sum(totl)\n  |      ^^^^\n  |      Not found: totl',
        line: /(?:\[\w+\] )?-- (?:\[{code}\] )?[\w ]{0,40}?(?<severity>Error|Warning): {file}:{line}:{column}[ -]*/,
        below: [/(?:\[\w+\] )? +\| *(?![ ^]){message}/],
        more: /(?:\[\w+\] )? +\| *{message}/,
        columnsFromZero: true,
      },
      {
        sample: '[error] /app/src/a.scala:3:7: type mismatch;\n[error]  found   : String\n[error]  required: Int',
        line: /\[(?<severity>[Ee]rror|[Ww]arn|ERROR|WARNING)\] {file.scala|sbt|sc}(?::{line}(?::{column})?)?: (?:error: |warning: )?{message}/,
        more: /\[\w+\] {2}(?=found {3}:|required:){message}/,
      },
      {
        sample: 'src/a.scala:3: error: type mismatch;\n found   : String\n required: Int',
        line: /{place.scala|sbt|sc}: (?<severity>error|warning): {message}/,
        more: / (?=found {3}:|required:){message}/,
      },
      {
        sample: 'warning file=/app/src/a.scala message=Magic Number line=3 column=6',
        line: /{severity} file={file} message={message}(?: line={line})?(?: column={column})?/,
        columnsFromZero: true,
      },
    ],
  }),
  fromLayout({
    name: 'groovy',
    reads: 'The Groovy compiler',
    aliases: ['groovyc'],
    prefilter: { afterColon: /(?<=\.groovy:) \d/ },
    sample: '/app/src/a.groovy: 3: unable to resolve class Till\n @ line 3, column 7.',
    line: /{file.groovy}: {line}: {message}(?: @ line \d+, column {column}\.)?/,
    severity: 'error',
  }),
  fromLayouts({
    name: 'lua',
    reads: 'Lua, LuaJIT and Luacheck',
    aliases: ['luac', 'luajit', 'luacheck'],
    prefilter: { afterColon: /(?<=\.(?:lua|rockspec):)\d|(?<=lua(?:c|jit)?[\d.]*(?:\.exe)?:) / },
    layouts: [
      {
        sample: "lua5.4: ./lib/a.lua:3: attempt to index a nil value (local 't')",
        line: /[\w/.-]{0,80}lua(?:c|jit)?[\d.]*(?:\.exe)?: {file}:{line}: {message}/,
        severity: 'error',
      },
      {
        sample: "    lib/a.lua:3:7: (E011) expected identifier near '='",
        line: / {0,4}{file.lua|rockspec}:{line}:{column}(?:-{endColumn})?: (?=\(E\d|expected )(?:\({code}\) )?{message}/,
        severity: 'error',
      },
      {
        sample: "    lib/a.lua:3:7: (W211) unused variable 'spare'",
        line: / {0,4}{file.lua|rockspec}:{line}:{column}(?:-{endColumn})?: (?!{severity}:)(?:\((?<code>W\d+)\) )?{message}/,
        severity: 'warning',
      },
    ],
  }),
  fromLayout({
    name: 'sass',
    reads: 'Dart Sass, also under Vite',
    aliases: ['scss'],
    prefilter: { lineStart: /Error[: ]|(?:DEPRECATION |Deprecation )?W(?:ARNING|arning)[: ]| *\[(?:vite:css|sass)\]/ },
    sample:
      'Error: Undefined variable.\n  ╷\n3 │   top: $gap;\n  │        ^^^^\n  ╵\n  styles/a.scss 3:7  root stylesheet',
    line: /(?:(?<severity>Error|(?:DEPRECATION )?WARNING|(?:Deprecation )?Warning)(?: \[{code}\])?:(?: \[sass\])?| *\[(?:vite:css\] \[)?sass\]) {message}/,
    below: [/ {2,6}{file.s[ac]ss|css} {line}:{column} {2}{text}/],
    severity: 'error',
  }),
  fromLayouts({
    name: 'xcpretty',
    reads: 'xcodebuild behind xcpretty or xcbeautify',
    aliases: ['xcodebuild', 'xcbeautify', 'fastlane'],
    prefilter: { lineStart: /❌|⚠|\[[x!]\] /, afterColon: /(?<=\.(?:swift|mm?):)\d+\s*$/ },
    layouts: [
      {
        sample: "❌  /app/Shop/a.swift:3:7: cannot find 'totl' in scope\n\n  sum(totl)\n      ^~~~",
        line: /(?<severity>❌|⚠️?|\[[x!]\]) {1,3}{place}: {message}/,
        grades: { '[x]': 'error', '[!]': 'warning' },
      },
      {
        sample: '  testSum, XCTAssertEqual failed: ("2") is not equal to ("3")\n  /app/ShopTests/a.swift:3',
        above: / {2}(?=\w+, ){message}/,
        line: / {2}{file.swift|mm?}:{line}/,
        severity: 'error',
      },
    ],
  }),
];
