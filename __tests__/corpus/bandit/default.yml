files:
  kiln/run.py: |
    import subprocess, sys
    eval(sys.argv[1])
    subprocess.call(sys.argv[2], shell=True)
command: bandit -q -r kiln
expect:
  - { file: kiln/run.py, line: 1, column: 1, severity: notice, code: B404, message: subprocess }
  - { file: kiln/run.py, line: 2, severity: warning, code: B307, message: insecure }
  - { file: kiln/run.py, line: 3, severity: error, code: B602, message: "shell=True" }
