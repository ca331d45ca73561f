writtenFrom: The layout of ecj's problems under Tycho, from memory
files:
  src/Till.java: |
    class Till {
    	int total() { return count; }
    	private void reset() {}
    }
expect:
  - { file: src/Till.java, line: 3, severity: warning, message: never used }
  - { file: src/Till.java, line: 2, severity: error, message: cannot be resolved }
