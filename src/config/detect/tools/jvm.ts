import { type Tool, task, tasksOf } from '../tool.js';

/** Signing is bound to `verify`, perhaps in a parent pom that we cannot see, and needs a key that a build lacks. */
const UNSIGNED = ['-Dgpg.skip', '-Dsign.skip', '-Djarsigner.skip'];

export const maven: Tool = {
  name: 'Maven',
  family: 'JVM',
  detect(folder) {
    if (!folder.has('pom.xml')) return undefined;
    const program = [...folder.wrapper('mvnw', 'mvn'), '-B'];
    const { build, ...targets } = tasksOf(program, {
      build: 'compile',
      test: 'test',
      package: 'package',
      verify: 'verify',
    });
    return {
      file: 'pom.xml',
      usual: [build],
      // The last phase before those that install and deploy. Linters are bound to it, or to one before it.
      tests: [task('verify', ...program, 'verify', ...UNSIGNED)],
      targets: Object.values(targets),
    };
  },
};

const BUILD_FILES = ['build.gradle', 'build.gradle.kts'];

function gradleTool(files: string[], unless: string[]): Tool {
  return {
    name: 'Gradle',
    family: 'JVM',
    detect(folder) {
      const file = folder.first(...files);
      if (!file || folder.has(...unless)) return undefined;
      const goals = { build: 'build', test: 'test', assemble: 'assemble', check: 'check' };
      const { build, ...targets } = tasksOf(folder.wrapper('gradlew', 'gradle'), goals);
      // `build` has the checks and the tests in it. It also signs the archives, if a script asks for that.
      const signs = folder
        .files(/\.gradle(?:\.kts)?$/)
        .some((one) => /\bsign[ (]+configurations/.test(folder.text(one)));
      return { file, usual: [signs ? targets.check : build], targets: Object.values(targets) };
    },
  };
}

export const gradle = gradleTool(BUILD_FILES, []);
export const gradleSettings = gradleTool(['settings.gradle', 'settings.gradle.kts'], BUILD_FILES);
