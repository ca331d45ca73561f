files:
  package.json: '{ "name": "till" }'
  pages/index.tsx: |
    export default function Till() {
      debugger;
      return <img src="till.png" alt="A till" />;
    }
  .eslintrc.json: '{ "root": true, "extends": "next", "rules": { "no-debugger": "error" } }'
command: ln -s "$NODE_PATH" node_modules; NEXT_TELEMETRY_DISABLED=1 next build
expect:
  - { file: pages/index.tsx, line: 2, column: 3, severity: error, code: no-debugger }
  - { file: pages/index.tsx, line: 3, severity: warning, code: "@next/next/no-img-element" }
