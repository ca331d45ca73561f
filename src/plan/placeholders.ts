import type { PlatformPath } from 'node:path';
import type { Command, Dialect } from '../config/command.js';

/** What placeholders are filled from. */
export interface Subject {
  project: string;
  /** The folder of the file that defines the command. */
  configFolder: string;
  branch: string;
  /** Absolute. */
  file?: string;
  path: PlatformPath;
}

type Names = [atomBuild: string | null, processPalette: string | null, shellCommands: string | null];
type Row = { names: Names } & (
  | { of: (subject: Subject) => string }
  | { ofFile: (file: string, subject: Subject) => string }
  | { fromVars: string }
);

const TABLE: Row[] = [
  { names: ['PROJECT_PATH', 'projectPath', 'ProjectDir'], of: ({ project }) => project },
  { names: [null, 'selectProjectPath', null], of: ({ project }) => project },
  { names: [null, 'fileProjectPath', null], of: ({ project }) => project },
  { names: [null, 'configDirAbsPath', null], of: ({ configFolder }) => configFolder },
  { names: ['REPO_BRANCH_SHORT', null, null], of: ({ branch }) => branch },
  { names: ['FILE_ACTIVE', 'fileAbsPath', 'FilePath'], ofFile: (file) => file },
  { names: ['FILE_ACTIVE_PATH', 'fileDirAbsPath', 'FileDir'], ofFile: (file, { path }) => path.dirname(file) },
  { names: ['FILE_ACTIVE_NAME', 'fileNameExt', 'FileName'], ofFile: (file, { path }) => path.basename(file) },
  { names: ['FILE_ACTIVE_NAME_BASE', 'fileName', 'FileNameNoExt'], ofFile: (file, { path }) => path.parse(file).name },
  { names: [null, 'fileExt', null], ofFile: (file, { path }) => path.extname(file).slice(1) },
  { names: [null, null, 'FileExt'], ofFile: (file, { path }) => path.extname(file) },
  { names: [null, 'filePath', 'ProjectRel'], ofFile: (file, { path, project }) => path.relative(project, file) },
  {
    names: [null, 'fileDirPath', null],
    ofFile: (file, { path, project }) => path.dirname(path.relative(project, file)),
  },
  { names: ['SELECTION', 'selection', 'CurSelected'], fromVars: '' },
  { names: ['FILE_ACTIVE_CURSOR_ROW', 'lineNo', 'CurRow'], fromVars: '1' },
  { names: ['FILE_ACTIVE_CURSOR_COLUMN', null, 'CurCol'], fromVars: '1' },
  { names: [null, 'line', 'CurLineText'], fromVars: '' },
  { names: [null, 'word', 'CurWord'], fromVars: '' },
  { names: [null, 'token', null], fromVars: '' },
  { names: [null, 'clipboard', null], fromVars: '' },
];

const COLUMN: Record<Dialect, number> = { none: -1, 'atom-build': 0, 'process-palette': 1, 'shell-commands': 2 };

/** A command's texts that may hold placeholders. */
export function templatesOf({ words, cwd, env, copyOutput }: Command): string[] {
  return [...words, cwd?.path ?? '', ...Object.values(env), typeof copyOutput === 'string' ? copyOutput : ''];
}

/** The names in a dialect that stand for a part of a file's path. */
export function fileNames(dialect: Dialect): string[] {
  return TABLE.flatMap((row) => ('ofFile' in row && row.names[COLUMN[dialect]]) || []);
}

/** The value of each placeholder that the command may use. `vars` may give one under any of its names. */
export function valuesFor(command: Command, subject: Subject, vars: Record<string, string>): Map<string, string> {
  const values = new Map<string, string>();
  for (const row of TABLE) {
    const name = row.names[COLUMN[command.dialect]];
    if (!name) continue;
    const given = [name, ...row.names].map((alias) => vars[alias ?? '']).find((value) => value !== undefined);
    if ('fromVars' in row) values.set(name, given ?? row.fromVars);
    else if ('of' in row) values.set(name, given ?? row.of(subject));
    else if (subject.file !== undefined) values.set(name, row.ofFile(subject.file, subject));
  }
  for (const { variable, initial } of command.questions ?? []) {
    values.set(variable, Object.hasOwn(vars, variable) ? (vars[variable] ?? '') : initial);
  }
  return values;
}
