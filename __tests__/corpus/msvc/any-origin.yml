writtenFrom: Microsoft's description of the format of MSBuild's messages
files:
  site/Deploy.package: |
    <Package/>
  web/card.scss: |
    a {
      margin: 0 0;
    }
  Tally.cs: |
    class Tally {
      int  spare;
    }
expect:
  - { file: site/Deploy.package, severity: warning, code: SPT6, message: listed twice }
  - { file: web/card.scss, line: 2, severity: warning, code: shorthand-values, message: shorter }
  - { file: Tally.cs, line: 2, severity: warning, code: CS0169, message: never used }
  - { file: Tally.cs, line: 2, severity: error, code: WHITESPACE, message: Fix }
