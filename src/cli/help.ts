import manifest from '../../package.json' with { type: 'json' };
import { usageOf } from '../options/flags.js';
import { DECLARATIONS } from '../options/table.js';

export const VERSION: string = manifest.version;

export function helpText(): string {
  const rows = Object.values(DECLARATIONS).flatMap((option) =>
    option.flag ? `  ${usageOf(option).padEnd(28)}${option.description}` : [],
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
