files:
  main.tf: |
    output "a" {
      value  = var.gone
    }
command: tofu validate -no-color
colour: tofu validate
expect:
  - { file: main.tf, line: 2, severity: error, message: undeclared input }
