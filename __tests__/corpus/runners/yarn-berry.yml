files:
  package.json: |
    {"name": "shop", "private": true, "workspaces": ["packages/*"]}
  src/index.ts: |
    export const wide: number = 800;
    export const tall: number = 800;
  packages/api/package.json: |
    {"name": "@shop/api", "version": "1.0.0", "scripts": {"check": "tsc"}}
  packages/api/tsconfig.json: |
    {"compilerOptions": {"noEmit": true, "types": [], "lib": ["es5"]}}
  packages/api/src/index.ts: |
    export const wide: number = "8";
    export const tall: number = 800;
  packages/web/package.json: |
    {"name": "@shop/web", "version": "1.0.0", "scripts": {"check": "tsc"}}
  packages/web/tsconfig.json: |
    {"compilerOptions": {"noEmit": true, "types": [], "lib": ["es5"]}}
  packages/web/src/index.ts: |
    export const wide: number = 800;
    export const tall: number = "8";
command: |
  export YARN_ENABLE_TELEMETRY=0 YARN_ENABLE_IMMUTABLE_INSTALLS=0 YARN_NODE_LINKER=node-modules
  yarn-berry install >/dev/null
  yarn-berry workspaces foreach -Apiv run check
expect:
  - { file: packages/api/src/index.ts, line: 1, severity: error, message: not assignable }
