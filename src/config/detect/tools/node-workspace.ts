import { dirname, join, posix } from 'node:path';
import { parse } from 'yaml';
import { orUndefined } from '../../../fault.js';
import { expandGlobs } from '../../../repo/globs.js';
import { checkoutRoot, isWithin, relativeTo } from '../../../repo/paths.js';
import type { Folder } from '../folder.js';
import { type Package, readPackage } from './node-package.js';

/** A package of a workspace, and its folder relative to the workspace's. */
export interface Member extends Package {
  folder: string;
}

/** A file that cannot be read is left to the package manager, which has more to say about it. */
const unlessDamaged = <T>(read: () => T[]): T[] => orUndefined(read) ?? [];

function memberFolders(root: string, folder: Folder): string[] {
  const globs = [
    ...unlessDamaged(() => readPackage(join(root, 'package.json')).workspaces),
    ...unlessDamaged<string>(() => parse(folder.text(join(root, 'pnpm-workspace.yaml'))).packages.map(String)),
  ];
  if (globs.length === 0) return [];
  const manifests = globs.map((glob) => (glob.startsWith('!') ? glob : posix.join(glob, 'package.json')));
  return expandGlobs(manifests, root, true)
    .map(posix.dirname)
    .filter((member) => member !== '.');
}

/** The folder where a package's dependencies are installed: that of the workspace it belongs to, or its own. */
export function workspaceRoot(folder: Folder): string {
  const top = checkoutRoot(folder.root);
  for (let root = folder.root; root !== dirname(root) && (!top || isWithin(top, dirname(root))); ) {
    root = dirname(root);
    if (memberFolders(root, folder).includes(relativeTo(root, folder.root))) return root;
  }
  return folder.root;
}

/** A workspace's packages, each after those that it depends on. */
export function membersOf(folder: Folder): Member[] {
  const members = memberFolders(folder.root, folder).flatMap((member) =>
    unlessDamaged(() => [{ ...readPackage(folder.path(`${member}/package.json`)), folder: member }]),
  );
  const byName = new Map(members.map((member) => [member.name, member]));
  const entered = new Set<Member>();
  const ordered: Member[] = [];
  const visit = (member: Member | undefined): void => {
    if (!member || entered.has(member)) return;
    entered.add(member);
    for (const dependency of member.dependencies) visit(byName.get(dependency));
    ordered.push(member);
  };
  for (const member of members) visit(member);
  return ordered;
}
