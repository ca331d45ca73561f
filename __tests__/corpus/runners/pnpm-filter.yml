files:
  package.json: |
    {"name": "shop", "private": true, "workspaces": ["packages/*"]}
  pnpm-workspace.yaml: |
    packages: [packages/*]
  src/index.ts: |
    export const wide: number = 800;
    export const tall: number = 800;
  packages/api/package.json: |
    {"name": "@shop/api", "version": "1.0.0", "scripts": {"check": "tsc"}}
  packages/api/tsconfig.json: |
    {"compilerOptions": {"noEmit": true, "types": [], "lib": ["es5"]}}
  packages/api/src/index.ts: |
    export const wide: number = 800;
    export const tall: number = 800;
  packages/web/package.json: |
    {"name": "@shop/web", "version": "1.0.0", "scripts": {"check": "tsc"}}
  packages/web/tsconfig.json: |
    {"compilerOptions": {"noEmit": true, "types": [], "lib": ["es5"]}}
  packages/web/src/index.ts: |
    export const wide: number = 800;
    export const tall: number = "8";
command: |
  pnpm --filter @shop/web check
expect:
  - { file: packages/web/src/index.ts, line: 2, severity: error, message: not assignable }
