import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { orUndefined } from '../fault.js';
import { once } from '../once.js';
import { textOf } from './files.js';

const MOST_MANIFESTS = 5000;
const MANIFESTS = [
  ...['package.json', 'project.json', 'tsconfig.json', 'Cargo.toml', 'go.mod', 'pyproject.toml', 'composer.json'],
  ...['pom.xml', 'build.gradle', 'build.gradle.kts', 'mix.exs', 'moon.yml', 'pubspec.yaml', 'Dockerfile'],
];

// Compose numbers the containers of a service:   api-1  |
const COMPOSE_LABEL = /^(?<service>[A-Za-z][\w.-]*)[-_]\d+ +\|$/;

const fieldOf = (manifest: string, key: string): unknown => orUndefined(() => JSON.parse(textOf(manifest))[key]);

/** A module's own `artifactId` is the first that is not its parent's. */
const artifactOf = (pom: string): string | undefined =>
  /<artifactId>([^<]*)/.exec(textOf(pom).replace(/<parent>.{0,2000}?<\/parent>/s, ''))?.[1]?.trim();

/** The packages of a repository, by the names that runners call them. Nothing is read until it is asked for. */
export class Packages {
  private readonly byName = once(() => this.index(['package.json', 'project.json'], (path) => fieldOf(path, 'name')));
  private readonly byArtifact = once(() => this.index(['pom.xml'], artifactOf));
  private readonly folders = once(() => [...new Set(this.manifests(MANIFESTS).map((file) => posix.dirname(file)))]);
  private readonly hasScripts = once(() => existsSync(join(this.root, 'package.json')));

  /** `filesNamed` lists the repository's files of some name. */
  constructor(
    private readonly root: string,
    private readonly filesNamed: (name: string) => readonly string[],
  ) {}

  /** The folders of the JavaScript packages or Nx projects of this name. Like all here, they are absolute. */
  named(name: string): string[] {
    return this.byName().get(name) ?? [];
  }

  /**
   * The package that a label or a banner names: `@shop/web:build:`, `[@shop/web]:`, `packages/web test:`.
   * Read loosely, the name of its folder will do.
   */
  labelled(label: string, how: 'exactly' | 'loosely'): string[] {
    const name = COMPOSE_LABEL.exec(label)?.groups?.service ?? /[\w@.][\w@/.-]*/.exec(label)?.[0] ?? '';
    if (!/[A-Za-z]/.test(name)) return [];
    const named = this.named(name);
    if (named.length > 0 || how === 'exactly') return named;
    // pnpm shortens a long path to its end, `.../shop/web`, and a scope is seldom a folder.
    const path = name.replace(/^(?:\.+|@[^/]+)\//, '');
    const found = this.folders().includes(path) ? [join(this.root, path)] : this.endingIn(path);
    // Compose may put the project's name before the service's:   shop-api-1  |
    const shorter = COMPOSE_LABEL.test(label) && /[-_]([A-Za-z].*)/.exec(label)?.[1];
    return found.length === 0 && shorter ? this.labelled(shorter, how) : found;
  }

  /** Whether a prefix is known for a label at first sight: it names a package, or is pnpm's folder and script. */
  isRunnersLabel(prefix: string): boolean {
    if (COMPOSE_LABEL.test(prefix)) return this.labelled(prefix, 'loosely').length > 0;
    if (!/^\[?[a-z@.][\w@/.:#-]*(?: [\w:.-]+)?\]?:?$/.test(prefix) || !this.hasScripts()) return false;
    return this.labelled(prefix, /^\S+\/\S+ /.test(prefix) ? 'loosely' : 'exactly').length > 0;
  }

  /** Whether a folder above it declares workspaces. */
  isWorkspace(folder: string): boolean {
    return this.above(folder).some((outer) => fieldOf(join(outer, 'package.json'), 'workspaces'));
  }

  mavenModule(artifact: string): string[] {
    return this.byArtifact().get(artifact) ?? [];
  }

  /** `:shop:core` is in `shop/core`, unless the settings say otherwise. */
  gradleProject(path: string): string[] {
    return path ? this.endingIn(path.slice(1).replaceAll(':', '/')) : [];
  }

  mixProject(name: string): string[] {
    return this.endingIn(name).filter((folder) => existsSync(join(folder, 'mix.exs')));
  }

  /** Cargo prints paths from the root of a crate's workspace, which is the crate's own folder if it has none. */
  cargoWorkspace(crate: string): string[] {
    if (!existsSync(join(crate, 'Cargo.toml'))) return [];
    const isRoot = (folder: string): boolean => /^\s*\[workspace[\].]/m.test(textOf(join(folder, 'Cargo.toml')));
    return [[crate, ...this.above(crate)].find(isRoot) ?? crate];
  }

  /** The folders around one, from the nearest up to the root. */
  private above(folder: string): string[] {
    const outer = dirname(folder);
    return outer !== folder && outer.startsWith(this.root) ? [outer, ...this.above(outer)] : [];
  }

  private endingIn(path: string): string[] {
    return this.folders().flatMap((folder) => (`/${folder}`.endsWith(`/${path}`) ? join(this.root, folder) : []));
  }

  private manifests(names: string[]): string[] {
    return names.flatMap((name) => this.filesNamed(name).slice(0, MOST_MANIFESTS));
  }

  private index(names: string[], nameOf: (manifest: string) => unknown): Map<unknown, string[]> {
    const index = new Map<unknown, string[]>();
    for (const manifest of this.manifests(names).map((file) => join(this.root, file))) {
      const name = nameOf(manifest);
      if (name) index.set(name, [...new Set([...(index.get(name) ?? []), dirname(manifest)])]);
    }
    return index;
  }
}
