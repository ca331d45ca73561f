#!/usr/bin/env node
import './old-node.js';
import { build } from './cli/build.js';
import { terminalLog } from './cli/terminal-log.js';
import { Fault } from './fault.js';
import { FLAGS, readFlags } from './options/flags.js';
import { toOptions } from './options/options.js';
import { Values } from './options/values.js';
import { runAsProcess } from './pipeline/lifetime.js';
import { didYouMean } from './text/words.js';

const log = terminalLog();

async function main(words: string[], signal: AbortSignal): Promise<number> {
  const { settings, args } = readFlags(words);
  const flags = new Values(settings);
  if (flags.flag('help')) log.say((await import('./cli/help.js')).helpText());
  else if (flags.flag('version')) log.say(`upbuild ${(await import('./cli/help.js')).VERSION}`);
  else if (flags.text('completion')) log.say((await import('./cli/completion.js')).completionScript());
  else if (flags.flag('add')) (await import('./cli/add.js')).addCommand(args.words);
  else if (flags.flag('init')) (await import('./cli/init.js')).writeDetected(toOptions(settings, args), log);
  else {
    const stray = words[settings.length]?.split('=')[0];
    if (stray?.startsWith('--ub-'))
      log.tell(`upbuild: warning: ${stray} is passed on to the build${didYouMean(stray, FLAGS)}`);
    const perform = flags.flag('watch') ? (await import('./cli/watch.js')).watchAndBuild : build;
    return perform(toOptions(settings, args), log, signal);
  }
  return 0;
}

runAsProcess(log, (signal) =>
  main(process.argv.slice(2), signal).catch((error: unknown) => {
    if (!(error instanceof Fault)) throw error;
    log.tell(`upbuild: ${error.message}`);
    return error.exitCode;
  }),
);
