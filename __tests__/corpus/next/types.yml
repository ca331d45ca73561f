files:
  package.json: '{ "name": "till" }'
  pages/index.tsx: |
    export default function Till() {
      const price: string = 3;
      return <p>{price}</p>;
    }
command: ln -s "$NODE_PATH" node_modules; NEXT_TELEMETRY_DISABLED=1 next build
expect:
  - { file: pages/index.tsx, line: 2, column: 9, severity: error, message: not assignable }
