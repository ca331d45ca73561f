files:
  fast/sums.pyx: |
    def total(list items):
        cdef int result = "none"
        for item in items:
            result += itme
        return result
command: cython -3 fast/sums.pyx
failed: true
expect:
  - { file: fast/sums.pyx, line: 2, severity: error, message: "Only single-character" }
  - { file: fast/sums.pyx, line: 4, severity: error, message: "undeclared name" }
