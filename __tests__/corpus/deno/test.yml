files:
  cart.ts: |
    export const net = (item) => item.price.net;
  cart_test.ts: |
    import { net } from "./cart.ts";
    Deno.test("throws", () => {
      net({});
    });
    Deno.test("fails", () => {
      throw new Error("wrong sum");
    });
command: deno test --no-check
expect:
  - { file: cart.ts, line: 1, severity: error, message: throws }
  - { file: cart_test.ts, line: 6, severity: error, message: wrong sum }
