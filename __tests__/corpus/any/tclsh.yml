files:
  tools/report.tcl: |
    proc total {items} {
      return [llength $items]
    }
    puts "starting"
    puts [totl {a b}]
command: tclsh tools/report.tcl
failed: true
expect:
  - { file: tools/report.tcl, line: 5, severity: error, message: "invalid command name" }
