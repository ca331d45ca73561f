import manifest from '../../package.json' with { type: 'json' };
import { DECLARATIONS } from '../options/table.js';

export const VERSION: string = manifest.version;

export function helpText(): string {
  const rows = Object.values(DECLARATIONS).flatMap(({ flag, takes, description }) =>
    flag ? `  ${(takes ? `${flag}=${takes}` : flag).padEnd(28)}${description}` : [],
  );
  return [
    'Usage: upbuild [FLAGS] [-- | ---] [ARGUMENTS]',
    '',
    'Runs the nearest .upbuild, .atom-build.*, process-palette.json or .shell-commands.cson, or else the build tool',
    "of this folder. The first word that is not one of our flags starts the arguments, which replace the commands'",
    'default ones. `--` ends our flags; `---` also drops the defaults.',
    '',
    ...rows,
  ].join('\n');
}
