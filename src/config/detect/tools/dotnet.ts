import { type Task, type Tool, task } from '../tool.js';

const SOLUTION = /\.slnx?$/;
const PROJECT = /\.(?:cs|fs|vb)proj\b/;
const TEST_PACKAGE = /Microsoft\.NET\.Test\.Sdk|<IsTestProject>true|"(?:MSTest|xunit|NUnit|TUnit)\b/i;

export const dotnet: Tool = {
  name: 'dotnet',
  detect(folder) {
    const names = folder.names().filter((name) => folder.has(name));
    // A solution of C++ projects is Visual Studio's. Of several, those with longer names are variants: App.Samples.sln.
    const [solution] = names
      .filter((name) => SOLUTION.test(name) && PROJECT.test(folder.text(name)))
      .sort((a, b) => a.length - b.length);
    const files = solution ? [solution] : names.filter((name) => /\.(?:cs|fs|vb)proj$/.test(name));
    const [file] = files;
    if (!file) return undefined;
    // dotnet will not choose among several.
    const isAlone = names.filter((name) => SOLUTION.test(name) || /\.\w*proj$/.test(name)).length === 1;
    const each = (command: string): Task[] =>
      files.map((one) => task(command, 'dotnet', command, ...(isAlone ? [] : [one])));
    // `dotnet test` passes when there are no tests.
    const hasTests = folder.files(/\.(?:(?:cs|fs|vb)proj|props)$/).some((one) => TEST_PACKAGE.test(folder.text(one)));
    const tests = hasTests ? each('test') : [];
    return { file, usual: each('build'), tests, targets: tests };
  },
};
