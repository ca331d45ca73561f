import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { startApi } from '../support/api.js';
import { folderWith, lines, places, repositoryWith } from '../support/project.js';
import { runAction } from '../support/runner.js';

/** Fails, and repeats whatever it was given. */
const TOOL = lines(
  '#!/bin/sh',
  'echo "a.c:1:1: error: refused $* $URL"',
  'echo "fatal: no entry for $* $URL"',
  'exit 3',
);
const FILES = { tool: TOOL, 'a.c': '\n', '.atom-build.yml': 'cmd: ./tool deploy {SELECTION}' };
const WORKFLOW = '.github/workflows/ci.yml';
const IN_WORKFLOW = { GITHUB_WORKFLOW_REF: `acme/widget/${WORKFLOW}@refs/heads/main` };
const VARS = { vars: 'SELECTION=me' };

async function publish(project, inputs, options) {
  const api = await startApi();
  const result = await runAction(project, inputs, { api, ...options });
  return { ...result, check: api.checkRuns[0], sent: api.requests.map(({ text }) => text).join('\n') };
}

describe('a secret that the runner pasted into an input', () => {
  const project = repositoryWith(FILES);
  const SECRET = 'correct-horse';

  describe.each([
    ['run', { run: `./tool ${SECRET}` }, false],
    ['a later line of run', { run: `true\n./tool "${SECRET}" | cat` }, false],
    ['args', { ...VARS, args: `-Dwho=${SECRET}` }, false],
    ['env', { ...VARS, env: `URL=${SECRET}` }, false],
    ['vars', { vars: `SELECTION=${SECRET}` }, false],
    ['args, after a telling name', { ...VARS, args: `-Dlogin=${SECRET}` }, true],
    ['run, after a telling flag', { run: `./tool --password ${SECRET}` }, true],
    ['env, in a URL', { ...VARS, env: `URL=db://u:${SECRET}@h` }, true],
  ])('in %s', (_, inputs, looksSecret) => {
    test('reaches no request, now or after a merge, and no file if it looks secret', async () => {
      const job = { ...folderWith(), sha: project.sha };
      const files = { 'report-file': job.path('leg.json'), 'sarif-file': job.path('out.sarif') };
      const leg = await publish(project, { ...inputs, ...files }, { secrets: [SECRET] });
      const merged = await publish(job, { mode: 'merge', reports: 'leg.json' });

      for (const { sent, check } of [leg, merged]) {
        expect(sent).not.toMatch(/correct|horse|\.\/tool (?!deploy)|--ub-/);
        expect(check.annotations).toMatchObject([{ path: 'a.c', message: expect.stringMatching(/^refused .*\*\*\*/) }]);
        expect(check.output.summary).toContain('failed with exit code 3');
      }
      expect(leg.log + leg.summary).not.toMatch(/correct|horse/);
      expect((job.read('leg.json') + job.read('out.sarif')).includes(SECRET)).toBe(!looksSecret);
    });
  });

  test('leaves nothing of a command that is too long to be quoted in full', async () => {
    const { sent, check } = await publish(project, {
      run: `: plain words --token=${SECRET} ${'k9zq'.repeat(90)}; exit 3`,
    });
    expect(check.output.summary).toContain('failed with exit code 3');
    expect(sent).not.toMatch(/plain|k9zq/);
  });

  test('takes a fix that holds it out of the check run whole', async () => {
    const generate = (text) =>
      publish(repositoryWith({ 'a.c': 'old\n' }), {
        run: 'echo $TEXT > a.c; git diff --exit-code',
        env: `TEXT=${text}`,
      });
    expect((await generate('new')).check.annotations[0].message).toContain('-old\n+new');
    const { sent, check } = await generate(SECRET);
    expect(sent).not.toContain('horse');
    expect(check.annotations).toMatchObject([{ path: 'a.c', message: expect.not.stringContaining('-old') }]);
  });

  test('is told from the words that the workflow spells out', async () => {
    const step = `run: ./tool --profile nightly_2024 \${{ secrets.PIN }}`;
    const { check } = await publish(
      repositoryWith({ ...FILES, [WORKFLOW]: step }),
      { run: './tool --profile nightly_2024 sesame' },
      { env: IN_WORKFLOW },
    );
    expect(check.annotations[0].message).toBe('refused --profile nightly_2024 ***');
  });

  test('costs no problem its place, though the path of the file is in an input', async () => {
    const run = 'cd backend-v2 && echo "$PWD/$NAME.c:1:1: error: x"';
    const { check } = await publish(repositoryWith({ 'backend-v2/server.c': '\n' }), { run, env: 'NAME=server' });
    expect(places(check.annotations)).toEqual(['backend-v2/server.c:1']);
  });

  test('stays out of a merge with no checkout, though the build named a file after it', async () => {
    const built = repositoryWith({ 'storefront/b.c': '\n', 'tools/keep': '' });
    const job = { ...folderWith(), sha: built.sha };
    const leg = (name, folder, run) =>
      publish(built, { run, env: `WHO=${name}`, 'working-directory': folder, 'report-file': job.path(`${name}.json`) });
    await leg(SECRET, '.', 'echo > $WHO.c; echo "$WHO.c:1:1: error: made"; exit 1');
    // One leg's word is a folder of the repository, as another leg knows.
    await leg('storefront', 'tools', 'echo "fatal: $WHO"; exit 1');
    await leg('other', '.', 'echo "storefront/b.c:1:1: error: kept"; exit 1');

    const { sent, check } = await publish(job, { mode: 'merge', reports: '*.json' });
    expect(sent).not.toContain('horse');
    expect(check.annotations).toMatchObject([{ path: 'storefront/b.c', message: expect.stringMatching(/^kept/) }]);
  });

  test('stays out of the API when an older release wrote the report', async () => {
    const command = `./tool ${SECRET}`;
    const leg = {
      version: 1,
      name: `upbuild / build (Linux, ${command})`,
      outcome: 'failure',
      exitCode: 3,
      reason: `${command} failed with exit code 3`,
      commands: [{ name: command, status: 'failed', exitCode: 3, tail: `no entry for ${SECRET}` }],
      problems: [{ severity: 'error', message: `no entry for ${SECRET}` }],
      rerun: `upbuild --ub-run='${command}'`,
    };
    const { sent, check } = await publish(folderWith({ 'leg.json': leg }), { mode: 'merge', reports: 'leg.json' });
    expect(sent).not.toMatch(/horse|tool/);
    expect(check.output.summary).toContain('no entry for ***');
  });
});

describe('what the API gets of a message that the build prints', () => {
  const SECRET = `\${{ secrets.KEY }}`;
  async function sentOf(message, inputs, workflows, env) {
    const project = folderWith({
      'a.c': '\n',
      '.upbuild': 'sh log',
      log: `echo 'a.c:1:1: error: ${message}'`,
      ...workflows,
    });
    const { check } = await publish(project, inputs, { env: { ...IN_WORKFLOW, ...env } });
    return check.annotations[0].message;
  }

  test.each([
    ['args', `-k${SECRET}`, 'sesame'],
    ['args', `--as \${{ matrix.who }}:${SECRET} -v`, 'x9z'],
    ['env', `A=1\nURL=https://${SECRET}.example.com/`, 'acorn'],
    ['run', `sh log "\${KEY:-${SECRET}}"`, 'open sesame'],
  ])('lacks a secret that is only a part of a word in %s: %j', async (name, template, secret) => {
    const value = template.replace(SECRET, secret).replace(/\$\{\{.*\}\}/, 'me');
    const workflow = { [WORKFLOW]: { steps: [{ with: { [name]: template } }] } };
    expect(await sentOf(`refused ${secret}`, { [name]: value }, workflow)).toBe('refused ***');
  });

  test.each([
    [{ args: '-kzq81kd0s' }, 'zq81kd0s'],
    [{ env: 'c2VzYW1lIQ==' }, 'c2VzYW1lIQ'],
    [{ env: 'HOST=zq81kd0s.example.com' }, 'zq81kd0s'],
    [{ env: 'HEADER=Basic a1/cd+ef/gh==' }, 'a1/cd+ef/gh=='],
  ])('lacks the key in %j, with no workflow to tell', async (inputs, key) => {
    expect(await sentOf(`refused ${key}`, inputs)).toBe('refused ***');
  });

  const run = 'sh log check release';
  test.each([
    ['a workflow that it calls', { [WORKFLOW]: `uses: ./b.yml\nsecrets: inherit`, 'b.yml': `run: ${run}` }, run],
    ['an action of its own', { [WORKFLOW]: `uses: ./b\nkey: ${SECRET}`, 'b/action.yml': `run: ${run}` }, run],
    ["another repository's workflow", { [WORKFLOW]: 'uses: acme/ci/b.yml@v1' }, run],
    ['a flag that only sounds secret', { [WORKFLOW]: 'run: sh log --sort-key release' }, 'sh log --sort-key release'],
  ])('has the plain words of %s', async (_, workflows, script) => {
    expect(await sentOf('release check failed', { run: script }, workflows)).toBe('release check failed');
  });

  test.each([
    ["is another repository's", { [WORKFLOW]: 'uses: acme/ci/b.yml@v1' }],
    ['is not in the checkout', {}],
  ])('lacks any uncommon word of the inputs where the workflow %s', async (_, workflow) => {
    expect(await sentOf('test refused sesame, 4711', { run: 'sh log test sesame 4711' }, workflow)).toBe(
      'test refused ***, ***',
    );
  });

  test('lacks the values that an earlier step may have masked, and has the ordinary ones', async () => {
    const hidden = { DB: 'hunter2xyz', LOGIN: 'correct horse', PIN: '40718265' };
    const shown = { MODE: 'production', JDK: '/opt/jdk-21', SDK: '10.0.100-rc.1', CFLAGS: '-O2 -Wall', CC: 'clang-18' };
    const env = { ...hidden, ...shown };
    const sent = await sentOf(Object.values(env).join(', '), {}, { [WORKFLOW]: 'env: { CC: clang-18 }' }, env);
    expect(sent).toBe(`***, ***, ***, ${Object.values(shown).join(', ')}`);
  });
});

describe("the check run's name", () => {
  const project = folderWith({ '.upbuild': 'true\n@tags=host' });
  const nameFor = async (inputs) => (await publish(project, inputs)).check.name;

  test('has a digest for such an input, which a new token does not change', async () => {
    const name = await nameFor({ select: 'host', args: '--token=first-token -j2' });
    expect(name).toMatch(/^upbuild \/ CI \/ build \(host, args [\da-f]{6}\)$/);
    expect(await nameFor({ select: 'host', args: '--token=second-token -j2' })).toBe(name);
    expect(await nameFor({ select: 'host', args: '--token=first-token -j4' })).not.toBe(name);
  });

  test("is the user's own under check-name, whatever the inputs hold", async () => {
    expect(await nameFor({ 'check-name': 'Release build', env: 'TYPE=Release' })).toBe('Release build');
  });
});

describe('the log and the job summary, which the runner masks', () => {
  const project = folderWith({ tool: lines('#!/bin/sh', 'echo "refused $*"; exit 1') });

  test.each([
    ['of 108 characters', 'k9zq'.repeat(27)],
    ['longer than any line that is shown', 'k9zq'.repeat(1200)],
    ['with characters that HTML and a shell escape', "k9zq<&_*'$k9zq"],
  ])('have a key %s whole or not at all', async (_, key) => {
    const inputs = { run: `./tool "$@" '${key.replace("'", '')}' | cat`, args: `"${key}"` };
    const secrets = [key, key.replace("'", '')];
    const { log, summary, groups, annotations } = await runAction(project, inputs, { secrets });
    expect(summary).toContain('refused');
    expect(JSON.stringify([log, summary, groups, annotations])).not.toContain('k9zq');
  });

  test.each([`echo "it's"`, `echo 'a' "$HOME"\necho \\b`, "echo 'a b'"])('show a line that repeats %j', async (run) => {
    const { rerun } = (await runAction(project, { run })).report;
    expect(rerun).toContain(run);
    const argument = execFileSync('bash', ['-c', `upbuild() { printf %s "$1"; }; ${rerun}`], { encoding: 'utf8' });
    expect(argument).toBe(`--ub-run=${run}`);
  });
});
