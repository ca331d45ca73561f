import type { Folder } from './folder.js';
import type { Offer, Tool } from './tool.js';
import { autotools, cmake, meson } from './tools/c.js';
import { cargo } from './tools/cargo.js';
import { dotnet } from './tools/dotnet.js';
import { go, goWorkspace } from './tools/go.js';
import { just } from './tools/just.js';
import { gradle, gradleSettings, maven } from './tools/jvm.js';
import { make } from './tools/make.js';
import { mix } from './tools/mix.js';
import { apm, npmWithBuild, npmWithEngine, npmWithNeither } from './tools/node.js';
import { python } from './tools/python.js';
import { ruby } from './tools/ruby.js';
import { grunt, gulp } from './tools/task-runners.js';

/** The order decides who supplies the default and who keeps a target's name, so a new tool goes last. */
const TOOLS: Tool[] = [
  ...[npmWithEngine, apm, grunt, gulp, mix, make, cargo, go, cmake, maven, gradle, npmWithBuild],
  ...[meson, autotools, dotnet, goWorkspace, gradleSettings, just, npmWithNeither, python, ruby],
];

/** A tool that a folder shows signs of. */
export type Detected = Offer & Pick<Tool, 'name' | 'family'>;

export function detectTools(folder: Folder): Detected[] {
  return TOOLS.flatMap(({ name, family, detect }) => {
    const offer = detect(folder);
    return offer ? { ...offer, name, family } : [];
  });
}
