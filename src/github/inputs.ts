import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import * as core from '@actions/core';
import type { MatrixLeg } from '../build/host.js';
import { EXIT, Fault } from '../fault.js';
import { splitWords, toArguments } from '../options/arguments.js';
import { type Options, toOptions } from '../options/options.js';
import { INPUTS, type OptionName, type Setting } from '../options/table.js';
import { Values } from '../options/values.js';
import { lastingPath } from '../process/scratch.js';
import { isFolder } from '../repo/paths.js';
import { readMatrix } from './matrix.js';

/** What the runner gives an action and not a `run:` step. */
const ONLY_FOR_ACTIONS = ['RUNTIME_TOKEN', 'RUNTIME_URL', 'CACHE_URL', 'RESULTS_URL', 'CACHE_SERVICE_V2'].map(
  (name) => `ACTIONS_${name}`,
);

/** White space at the ends of a pattern or a value is part of it. */
const UNTRIMMED = new Set(['error-match', 'warning-match', 'env', 'vars']);

export interface Inputs {
  options: Options;
  workspace: string;
  start: string;
  token: string;
  annotations: 'auto' | 'check' | 'log' | 'none';
  summary: boolean;
  checkName?: string;
  matrix?: MatrixLeg;
  /** The first bad value. The others are then at their defaults, so that the fault can be reported. */
  refused?: unknown;
}

function takeSettings(): Setting[] {
  const settings = (Object.keys(INPUTS) as OptionName[])
    .map((name) => ({ name, label: name, value: core.getInput(name, { trimWhitespace: !UNTRIMMED.has(name) }) }))
    .filter(({ value }) => value.trim() !== '');
  // Commands and config scripts inherit our environment, and the token is among the inputs.
  for (const name of Object.keys(INPUTS)) delete process.env[`INPUT_${name.toUpperCase()}`];
  return settings;
}

/** A job that has turned on sccache's store in the Actions cache has asked for the cache's address and token. */
function dropActionsTokens({ env }: Options): void {
  const { SCCACHE_GHA_ENABLED = '', SCCACHE_GHA_VERSION } = { ...process.env, ...env };
  if (/^(?:on|true|1)$/i.test(SCCACHE_GHA_ENABLED) || SCCACHE_GHA_VERSION) return;
  for (const name of ONLY_FOR_ACTIONS) delete process.env[name];
}

/** Reads the inputs, once: they are gone from the environment afterwards. */
export function takeInputs(): Inputs {
  const settings = takeSettings();
  let refused: unknown;
  const orElse = <T>(read: () => T, otherwise: T): T => {
    try {
      return read();
    } catch (error) {
      refused ??= error;
      return otherwise;
    }
  };
  const values = new Values(settings);
  const workspace = realpathSync(process.env.GITHUB_WORKSPACE || '.');
  const start = orElse(() => {
    const folder = values.text('working-directory') ?? '.';
    if (isFolder(resolve(workspace, folder))) return realpathSync(resolve(workspace, folder));
    throw new Fault(`working-directory: the folder '${folder}' does not exist`, undefined, EXIT.noFolder);
  }, workspace);

  const bare = toOptions([], toArguments([]));
  const options = orElse(() => toOptions(settings, toArguments(splitWords(values.text('args') ?? '', 'args'))), bare);
  dropActionsTokens(options);
  options.reportFile = values.text('report-file') ?? orElse(() => lastingPath('report.json'), undefined);
  return {
    options,
    workspace,
    start,
    token: values.text('token') ?? '',
    annotations: orElse(() => values.choice('annotations', ['auto', 'check', 'log', 'none']), 'log'),
    summary: orElse(() => values.flag('summary', true), true),
    checkName: values.text('check-name'),
    matrix: orElse(() => readMatrix(values, process.env.GITHUB_JOB), undefined),
    refused,
  };
}
