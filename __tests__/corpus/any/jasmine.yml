files:
  spec/till.spec.js: |
    const { add, parse } = require('../till.js');
    describe('till', () => {
      it('adds', () => {
        expect(add(1, 2)).toBe(3);
      });
      it('parses', () => {
        expect(parse()).toBe(0);
      });
      it('is there', () => expect(add).toBeDefined());
    });
  till.js: |
    exports.add = (a, b) => a - b;
    exports.parse = (text) => Number(text.trim());
command: jasmine --random=false spec/till.spec.js
failed: true
expect:
  - { file: spec/till.spec.js, line: 4, severity: error, message: "Expected -1 to be 3" }
  - { file: till.js, line: 2, severity: error, message: "Cannot read properties" }
