// The editor compiled scripts with Babel, so they mix `import` and `export` with `require`, `module` and `__dirname`.

// import os, { EOL as newline } from 'os';  import * as fs from "fs";  import './setup';
const IMPORT = /(?<=^|;)[ \t]{0,80}import\b\s*(?:(?<names>[\w$\s,*{}]{1,2000}?)\bfrom\s*)?(?<id>'[^'\n]+'|"[^"\n]+")/gm;
const EXPORT_DEFAULT = /(?<=^|;)[ \t]{0,80}export\s+default\b/m;
// export const cmd = 'make';  export async function preBuild() {
const EXPORT_NAMED =
  /(?<=^|;)[ \t]{0,80}export (?<declaration>(?:const|let|var|class|(?:async )?function) (?<name>[\w$]+))/gm;
const MODULE_SYNTAX = /(?:^|;)[ \t]{0,80}(?:import\b(?!\s*\()|export\b)/m;
// What Node's own modules cannot have.
const NEEDS_COMMONJS =
  /['"]use babel['"]|@babel \*|\bmodule\.exports\b|\bexports\.\w+ *=|\brequire\(|\b__(?:dir|file)name\b|from ['"](?:atom|xregexp)['"]/;

export const hasModuleSyntax = (text: string): boolean => MODULE_SYNTAX.test(text);

function toRequire(names: string, id: string): string {
  const whole = `require(${id})`;
  const byDefault = /^\s*([\w$]+)/.exec(names)?.[1];
  const namespace = /\*\s*as\s+([\w$]+)/.exec(names)?.[1];
  const members = /\{[^}]*\}/.exec(names)?.[0].replace(/\s+/g, ' ').replaceAll(' as ', ': ');
  const bindings = [
    byDefault && `${byDefault} = ${whole}?.__esModule ? ${whole}.default : ${whole}`,
    namespace && `${namespace} = ${whole}`,
    members && `${members} = ${whole}`,
  ].filter(Boolean);
  return bindings.length > 0 ? `const ${bindings.join(', ')}` : `;${whole}`;
}

/** A script with `import` or `export` as CommonJS, each line where it was; or nothing, if it is a module for Node. */
export function asCommonJs(text: string): string | undefined {
  const awaits = /^\S.*\bawait\b/m.test(text) && !/\bmodule\.exports\b|use babel/.test(text);
  if (awaits || text.includes('import.meta')) return undefined;

  const withDefault = text.replace(EXPORT_DEFAULT, 'module.exports =');
  if (!hasModuleSyntax(withDefault)) return withDefault;
  if (!NEEDS_COMMONJS.test(text)) return undefined;

  const exported = [...withDefault.matchAll(EXPORT_NAMED)].map(({ groups }) => groups?.name);
  const plain = withDefault
    .replace(EXPORT_NAMED, '$<declaration>')
    .replace(IMPORT, (statement, names = '', id) => `${toRequire(names, id)};${statement.replace(/[^\n]/g, '')}`);
  return hasModuleSyntax(plain) ? undefined : `${plain}\n;Object.assign(module.exports, { ${exported.join(', ')} });`;
}
