files:
  cart.ts: |
    export const net = (item) => item.price.net;
  cart_test.ts: |
    import assert from "node:assert";
    Deno.test("eq", async (t) => {
      await t.step("s", () => {
        assert.deepStrictEqual({a:1},{a:2});
      });
    });
command: deno test --no-check
failed: true
expect:
  - { file: cart_test.ts, line: 4, severity: error, message: deep-equal }
