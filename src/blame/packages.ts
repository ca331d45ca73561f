import { matches } from '../classify/classify.js';
import type { Block } from '../repo/changes.js';
import type { CauseFacts, Evidence, SourceTree } from './evidence.js';

const MANIFEST =
  /(?:^|\/)(?:pom\.xml|(?:package|composer)\.json|Cargo\.toml|go\.mod|pyproject\.toml|requirements[^/]*\.txt|Gemfile|[^/]+\.(?:gemspec|csproj|gradle(?:\.kts)?))$/;
const DEPENDENCY = [
  // gem 'rack', '~> 3.0'      spec.add_dependency "rack"      <PackageReference Include="Serilog" Version="4.0" />
  /(?:^\s*gem|_dependency|PackageReference Include=)[ (]*['"]([\w.-]+)/,
  // implementation("com.google.guava:guava:33.0")
  /['"]([\w.-]+):[\w.-]+:[^'"]+['"]/,
  // require golang.org/x/text v0.14.0
  /^(?:require)?\s+(\S+) v\d/,
  // "chalk": "^5.0.0"      rand = "0.9"      serde = { version = "1" }
  /^\s*"?([\w@/.-]+)"? *[:=] *(?:"[~^<>=v ]*[\d*]|\{ *\w+ *=)/,
  // "requests[socks]>=2.0",      urllib3==2.0
  /(?:^\s*|["'])([A-Za-z][\w.-]*)(?:\[.*\])? *(?:[<>]|[~=!]=)=? *\d/,
];
const IMPORT = /^\s*(?:import|from|use|using)\b|\brequire\b/;

/** The packages that a line of a manifest is about. `index` is where it stands, or stood, among the manifest's `lines`. */
function packagesOf(line: string, index: number, lines: string[]): string[] {
  const tag = /^\s*<([\w.-]+)>.*<\//.exec(line)?.[1];
  if (tag) {
    // In a pom, the version stands below the package's names, or in a property that the dependency refers to.
    const isOwn = ['groupId', 'artifactId', 'version'].includes(tag);
    const uses = isOwn ? [index] : lines.flatMap((text, at) => (text.includes(`\${${tag}}`) ? at : []));
    const near = uses.map((at) => [...lines.slice(Math.max(0, at - 3), at), line].join('').split('<dependency>')[1]);
    return [...near.join('').matchAll(/<(?:groupId|artifactId)>([\w.-]+)</g)].map(([, name = '']) => name);
  }
  const name = DEPENDENCY.map((pattern) => pattern.exec(line)?.[1]).find(Boolean);
  if (name !== 'version') return name === undefined || /^(?:name|edition|node|python|php)$/.test(name) ? [] : [name];
  const table = lines.slice(0, index).findLast((text) => text.startsWith('['));
  return /dependencies\.([\w-]+)\]/.exec(table ?? '')?.slice(1) ?? [];
}

/** A package may be called `debug` or `time`, so the name must be quoted, qualify another, or have a version. */
function isNamed(name: string, text: string): boolean {
  const spelled = name.replace(/\W|_/g, '[\\W_]');
  const forms = [`['"\`‘/]${spelled}['"\`’/@]`, `(?<![\\w./-])${spelled}(?:::|[./:][a-z]|(?:[-@ ]v?| \\(|[<>=~]=)\\d)`];
  // On the JVM, a library's name is mostly a part of its packages' names.
  forms.push(`\\b(?:package|import(?: static)?) (?:com|org|io|net)\\.(?:\\w+\\.)?${spelled}\\b`);
  if (/[./]/.test(name)) forms.push(`(?<![\\w.])${spelled}\\b`);
  return new RegExp(forms.join('|'), 'i').test(text);
}

/** The changed lines of manifests whose package the error names, or which the error's own line imports. */
export function byPackage({ text, fullText, frames }: CauseFacts, blocks: Block[], sources: SourceTree): Evidence[] {
  // A failed assertion names the test framework, which is not to blame for it.
  if (text.split('\n').some((line) => matches(line, 'mismatch'))) return [];
  const own = frames[0] && sources.lines(frames[0].file)?.[frames[0].line - 1];
  const said = own && IMPORT.test(own) ? `${fullText}\n${own}` : fullText;
  return blocks.flatMap((block) => {
    if (!MANIFEST.test(block.file)) return [];
    const lines = sources.lines(block.file) ?? [];
    // A line that only gained or lost a comma is no change of its package.
    const bare = (row: string): string => row.replace(/[\s,]/g, '');
    const find = (rows: string[], others: string[], step: number, verb: string): Evidence[] =>
      rows.flatMap((row, offset) => {
        const line = block.line + offset * step;
        const name = packagesOf(row, line - 1, lines).find((one) => isNamed(one, said));
        if (!name || others.some((other) => bare(other) === bare(row))) return [];
        return { block, line, reason: `it ${verb} the dependency \`${name}\`, which the error names` };
      });
    const changed = find(block.added, block.removed, 1, 'changes');
    return changed.length > 0 ? changed : find(block.removed, block.added, 0, 'removes');
  });
}
