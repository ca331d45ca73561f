writtenFrom: Version 2 of the compiler plugin, from memory
files:
  src/Till.java: |
    class Till<T> {
      T a = (T) "";
      T b = (T) "";
    }
expect:
  - { file: src/Till.java, line: 2, severity: warning, code: unchecked, message: cast }
  - { file: src/Till.java, line: 3, severity: warning, code: unchecked, message: cast }
