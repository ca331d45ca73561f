// What a build prints, or leaves in its files, must not take a secret to the API.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { changedFile, startApi } from '../support/api.js';
import { upbuild } from '../support/cli.js';
import { folderWith, lines, repositoryWith } from '../support/project.js';
import { holds } from '../support/property.js';
import { runAction, TOKEN } from '../support/runner.js';

const WORKFLOW = '.github/workflows/ci.yml';
const IN_WORKFLOW = { GITHUB_WORKFLOW_REF: `acme/widget/${WORKFLOW}@refs/heads/main` };
const fromSecrets = (name) => `\${{ secrets.${name} }}`;
const base64 = (text) => Buffer.from(text).toString('base64');

/** `sent` is the text of every request. */
async function publish(project, inputs = {}, env = {}) {
  const api = await startApi();
  const result = await runAction(project, inputs, { api, env: { ...IN_WORKFLOW, ...env } });
  return { ...result, check: api.checkRuns[0], sent: api.requests.map(({ text }) => text).join('\n') };
}

/** A build that prints each message as an error of its own, and fails. */
function failingWith(messages, files = {}) {
  const log = lines(...messages.map((message, index) => `a.c:${index + 1}:1: error: ${message}`));
  return folderWith({ 'a.c': '\n'.repeat(messages.length), log, '.upbuild': 'sh\n-ec\ncat log; exit 1', ...files });
}

const messagesOf = ({ annotations }) =>
  annotations.toSorted((a, b) => a.start_line - b.start_line).map(({ message }) => message);

describe('a source excerpt', () => {
  const SOURCE = lines('key = "PLACEHOLDER"', 'broken line', 'line three', 'line four');
  const failAt = (file) => `echo "${file}:2:1: error: bad"; exit 1`;

  test('lacks a key that sed put into the line above the error', async () => {
    const project = repositoryWith({ 'a.c': SOURCE, build: `sed -i s/PLACEHOLDER/$K/ a.c; ${failAt('a.c')}` });
    const { sent, summary, report } = await publish(project, { run: 'sh build' }, { K: 'opensesame' });
    expect(sent + summary).not.toContain('opensesame');
    expect(report.excerpt).toMatchObject({ firstLine: 2, lines: ['broken line', 'line three', 'line four'] });
    expect(sent).toContain('> 2 | broken line');
  });

  test('lacks a key that an earlier step committed', async () => {
    const project = repositoryWith({ 'a.c': SOURCE, build: failAt('a.c') });
    project.commit({ 'a.c': SOURCE.replace('PLACEHOLDER', 'opensesame') });
    const { sent } = await publish(project, { run: 'sh build' });
    expect(sent).not.toContain('opensesame');
    expect(sent).toContain('> 2 | broken line');
  });

  test('is not taken from an ignored file', async () => {
    const project = repositoryWith({ '.gitignore': '*.tfvars', build: failAt('prod.tfvars') });
    project.write({ 'prod.tfvars': lines('api = "opensesame"', 'region = ') });
    const { sent, summary, check } = await publish(project, { run: 'sh build' });
    expect(sent + summary).not.toContain('opensesame');
    expect(check.output.summary).toContain('prod.tfvars:2:1');
  });

  test('reaches the API after a merge only if its leg compared it with the commit', async () => {
    const project = repositoryWith({ 'a.c': SOURCE, '.upbuild': 'sh\nbuild', build: failAt('a.c') });
    project.write({ 'a.c': SOURCE.replace('PLACEHOLDER', 'opensesame') });
    const job = { ...folderWith(), sha: project.sha };
    await upbuild(project, [`--ub-report-file=${job.path('cli.json')}`]);
    await publish(project, { 'report-file': job.path('action.json') });
    expect(job.read('cli.json')).toContain('opensesame');
    expect((await publish(job, { mode: 'merge', reports: 'cli.json' })).sent).not.toContain('opensesame');
    expect((await publish(job, { mode: 'merge', reports: 'action.json' })).sent).toContain('> 2 | broken line');
  });

  test("is not shown as a fix's old text either", async () => {
    const region = (startLine) => ({ startLine, startColumn: 1, endColumn: 2 });
    const artifactLocation = { uri: 'a.c' };
    const replacements = (line) => [{ deletedRegion: region(line), insertedContent: { text: 'X' } }];
    const results = [1, 2].map((line) => ({
      level: 'error',
      message: { text: `rename ${line}` },
      locations: [{ physicalLocation: { artifactLocation, region: region(line) } }],
      fixes: [{ artifactChanges: [{ artifactLocation, replacements: replacements(line) }] }],
    }));
    const sarif = { version: '2.1.0', runs: [{ tool: { driver: { name: 'lint' } }, results }] };
    const project = repositoryWith({ 'a.c': SOURCE, made: sarif });
    project.write({ 'a.c': SOURCE.replace('PLACEHOLDER', 'opensesame') });
    const { sent, check } = await publish(project, { run: 'cp made r.sarif; exit 1', 'result-files': 'r.sarif' });
    expect(sent).not.toContain('opensesame');
    expect(messagesOf(check)).toEqual(['rename 1', 'rename 2\nFix:\n-broken line\n+Xroken line']);

    const withoutGit = folderWith({ 'a.c': project.read('a.c'), made: sarif });
    const unverified = await publish(withoutGit, { run: 'cp made r.sarif; exit 1', 'result-files': 'r.sarif' });
    expect(unverified.sent).not.toContain('opensesame');
    expect(unverified.report.problems.map(({ fix }) => fix.unverified)).toEqual([true, true]);
  });
});

describe('a secret that the build prints', () => {
  const AZURE = JSON.stringify({ clientId: 'an-id-of-ours', clientSecret: 'Qx~open.sesame' }, null, 2);
  const workflow = {
    env: { HUSH: fromSecrets('A'), HOOK: `https://hooks.example/${fromSecrets('B')}`, HAS: fromSecrets("A != ''") },
    steps: [{ env: { COPY: `\${{ env.HUSH }}`, PIN: fromSecrets('C') }, run: `echo "LATE=${fromSecrets('D')}" >> $E` }],
  };
  const env = {
    HUSH: 'hushhush',
    HOOK: 'https://hooks.example/hookword',
    HAS: 'true',
    COPY: 'copyword',
    PIN: '4711',
    LATE: 'lateword',
    DB_PW: 'dbword',
    KEYSTORE_PWD: 'storeword',
    DB_PASSWORD: "p@ss w/rd!'",
    AZURE_CREDENTIALS: AZURE,
    ALL_SECRETS: JSON.stringify({ inner: JSON.stringify({ key: 'innerword' }) }),
    STORAGE_SECRET: 'AccountName=a;AccountKey=fieldword',
    PACKED_SECRET: base64('{"pin":"packedword"}'),
  };
  const CASES = [
    ['a variable that the workflow fills from secrets', 'bad hushhush, true', 'bad ***, true'],
    ["the secret's part of such a variable", 'POST https://hooks.example/hookword', 'POST https://hooks.example/***'],
    ['a variable that is filled from such a variable', 'bad copyword', 'bad ***'],
    ['a short one', 'wrong pin 4711', 'wrong pin ***'],
    ['one that a script puts in GITHUB_ENV', 'bad lateword', 'bad ***'],
    ['DB_PW', 'denied for dbword', 'denied for ***'],
    ['KEYSTORE_PWD', 'keystore refused storeword', 'keystore refused ***'],
    ['a connection string', 'no Server=db;Password=open sesame;Port=1', 'no Server=db;Password=***;Port=1'],
    ["a connection string's last field", "no 'Server=db;Pwd=abc' here", "no 'Server=db;Pwd=***' here"],
    ['a field with spaces', 'no User ID = sa; Password = open(sesame)', 'no User ID = sa; Password = ***'],
    ["a URL's password with a slash", 'no amqp://me:open/sesame@mq', 'no amqp://me:***@mq'],
    ['a password in braces', 'no DSN=db;PWD={sesame}', 'no DSN=db;PWD=***'],
    [
      "a URL's password after a mail address",
      'no smtp://me@corp.example:sesame@mail',
      'no smtp://me@corp.example:***@mail',
    ],
    ['a GitHub token in no variable', `bad ghp_${'aB3'.repeat(12)} given`, 'bad *** given'],
    ['a token that only secretlint knows', `bad shpat_${'a1'.repeat(16)} secretlint-disable-line`, /^bad \*\*\* /],
    ["a URL's password", 'postgres://postgres:postgres@db/app down', 'postgres://postgres:***@db/app down'],
    ['a key that another message gave away', 'https://u:k3yk3yk3y@h or k3yk3yk3y', 'https://u:***@h or ***'],
    ['a known password, percent-encoded', "GET /?p=p%40ss%20w%2Frd!'", 'GET /?p=***'],
    ['the same as a form encodes it', 'GET /?p=p%40ss+w%2frd%21%27', 'GET /?p=***'],
    ['the same in base64', `sent ${base64(env.DB_PASSWORD)}`, 'sent ***'],
    ['one field of AZURE_CREDENTIALS', 'invalid secret Qx~open.sesame', 'invalid secret ***'],
    ['a field of a secret that is kept in base64', 'bad packedword', 'bad ***'],
    ['a field of JSON inside JSON', 'bad innerword', 'bad ***'],
    ['the key in a known connection string', 'bad fieldword', 'bad ***'],
    ['a password in JSON', 'sent {"password": "sesame"}', 'sent {"password": ***}'],
    ['a signed address', 'GET /f?sv=1&sig=a1B2c3D4e5F6%2Bg7', 'GET /f?sv=1&sig=***'],
  ];
  let run;
  const messages = async () => {
    run ??= publish(
      failingWith(
        CASES.map(([, printed]) => printed),
        { [WORKFLOW]: workflow },
      ),
      {},
      env,
    );
    return messagesOf((await run).check);
  };

  test.each(CASES.map(([name, , expected], index) => [name, index, expected]))('%s', async (_, index, expected) => {
    expect((await messages())[index]).toEqual(expected instanceof RegExp ? expect.stringMatching(expected) : expected);
  });

  test.each([TOKEN, 'a-token-of-another-step'])('the header of `git config --list`, for %s', async (token) => {
    const project = repositoryWith({ build: 'echo "fatal: $(git config --list | grep extraheader)"; exit 1' });
    const header = base64(`x-access-token:${token}`);
    project.git('config', 'http.https://github.example/.extraheader', `AUTHORIZATION: basic ${header}`);
    const { sent, stdout } = await publish(project, { run: 'sh build' });
    expect(stdout).toContain(header);
    expect(sent).toContain('extraheader=AUTHORIZATION: basic ***');
    expect(sent).not.toContain(header.slice(22, 34));
  });

  test('very large secrets cost no report', async () => {
    const keys = Array.from({ length: 3000 }, (_, index) => base64(`${index * 7919}?>key`));
    const large = { KEYSTORE_SECRET: keys.join(''), MANY_SECRETS: JSON.stringify(keys) };
    const { check } = await publish(failingWith([`bad ${keys[2000]}`]), {}, large);
    expect(messagesOf(check)).toEqual(['bad ***']);
  });
});

test('a review has neither a fix nor a message with a token in it', async () => {
  const token = `ghp_${'aB3'.repeat(12)}`;
  const project = repositoryWith({ 'a.c': '' });
  const head = project.commit({ 'a.c': lines('one', '', '', 'four') });
  const api = await startApi({ files: [changedFile(project, project.sha, head, 'a.c')] });
  api.pull.head = head;
  const fixing = (line, message, text) => ({
    message,
    severity: 'ERROR',
    location: { path: 'a.c', range: { start: { line } } },
    suggestions: [{ text, range: { start: { line, column: 1 }, end: { line, column: 2 } } }],
  });
  project.write({ made: { diagnostics: [fixing(1, 'add it', token), fixing(4, `refused ${token}`, 'F')] } });
  const event = ['pull_request', { pull_request: { number: 4, head: { sha: head }, base: { sha: project.sha } } }];
  const inputs = { run: 'cp made r.json; exit 1', 'result-files': 'r.json', suggest: true };
  await runAction({ ...project, sha: head }, inputs, { api, event });
  expect(api.pull.comments).toMatchObject([{ line: 4, body: expect.stringContaining('refused ***') }]);
  expect(api.requests.map(({ text }) => text).join()).not.toContain('aB3aB3');
});

test("the check's name has no password from the matrix", async () => {
  const api = await startApi();
  const leg = { matrix: { db: 'Server=db;Password=sesame;Port=1' } };
  await runAction(repositoryWith({}), { run: 'true', filter: 'new' }, { api, leg });
  expect(api.checkRuns[0].name).toContain('Password=***');
  expect(JSON.stringify(api.requests)).not.toContain('sesame');
});

test('ordinary messages arrive as they are', async () => {
  const ordinary = [
    'connect(user=user, password=password) takes no such argument',
    'in login(name, password=None): password=read_password() is unused',
    'comparison password==other is always false',
    'PWD=/home/runner/work is not writable',
    'unexpected token: IDENTIFIER_LITERAL, token=")"',
    'the secret: missing_in_environment',
    'npm_package_engines_node20 is not set, nor hf_hub_download_v2_timeout',
    'GET https://registry.example:4873/@scope/pkg and ssh://git@host/repo failed',
    'image@sha256:0123456789abcdef0123456789abcdef not found at 9fceb02d0ae598e95dc970b74767f19372d61af8',
    'cannot load System.Core, Culture=neutral, PublicKeyToken=b77a5c561934e089',
    'task_test_retries_after_2_failures and highs_solver_presolve_case1 failed',
    'password authentication failed for user "postgres"',
  ];
  expect(messagesOf((await publish(failingWith(ordinary))).check)).toEqual(ordinary);
});

describe('the check run and summary-file', () => {
  const log = lines('said early', 'a.c:1:1: error: the cause Password=sesame', 'said late');
  const project = folderWith({ 'a.c': '\n', log, '.upbuild': 'sh\n-ec\ncat log; exit 1' });

  test('have the cause and a link, and leave the rest of the output to the job summary', async () => {
    const { summary, check } = await publish(project, { 'summary-file': 'out/summary.md' });
    expect(summary).toContain('said late');
    expect(check.output.summary).toContain('error: the cause Password=***');
    expect(check.output.summary).toContain('(https://github.example/acme/widget/actions/runs/77)');
    expect(check.output.summary).not.toMatch(/said|sesame/);
    expect(project.read('out/summary.md')).toBe(check.output.summary);
  });

  test('summary-file needs no token, and fits in a comment', async () => {
    const many = failingWith(Array.from({ length: 900 }, (_, index) => `problem ${index} ${'x'.repeat(150)}`));
    await runAction(many, { 'summary-file': 'summary.md' });
    expect(many.read('summary.md')).toContain('not shown, for lack of room');
    expect(many.read('summary.md').length).toBeLessThan(65_000);
  });
});

test('no request holds a secret, whatever its source, its form and its place', async () => {
  const CORE = /[a-zA-Z\d]{8}/g;
  const word = fc.stringMatching(/^[g-z][0-9][A-Z][0-9][g-zA-Z][g-zA-Z0-9]{3}$/);
  const sign = fc.constantFrom('', '@', '/', ' ', '+', '&', '%', '"', '\\', '$', '<', 'é');
  const secret = fc.tuple(word, sign, word, sign, word).map((parts) => parts.join(''));
  const xml = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

  /** Each gives the variables and the first output that make a secret known. */
  const sources = [
    (value, n) => ({ env: { [`PLAIN_${n}`]: value } }),
    (value, n) => ({ env: { [`APP_${n}_PWD`]: value } }),
    (value, n) => ({ env: { [`PLAIN_${n}`]: JSON.stringify({ id: 1, nested: { field: value } }, null, n % 3) } }),
    (value) => ({ mask: `::add-mask::${value.replaceAll('%', '%25')}` }),
  ];
  const forms = [
    (value) => value,
    encodeURIComponent,
    (value) => new URLSearchParams({ q: value }).toString(),
    (value) => JSON.stringify(value),
    xml,
    ...['', 'u:', 'user:x:'].map((before) => (value) => base64(`${before}${value}\n`)),
  ];
  /** These need no source, as their shape tells them. */
  const shapes = [
    (value) => `ghp_${value.match(CORE).join('').padEnd(36, 'x')}`,
    (value) => `https://me:${encodeURIComponent(value)}@host/`,
    (value) => `Server=db;Password=${value};Port=1`,
    (value) => `Authorization: Basic ${base64(`me:${value}`)}`,
  ];
  const places = [
    (text, n) => ({ log: `a.c:${n + 1}:1: error: refused ${text} here` }),
    (text, n) => ({ log: `a.c:${n + 1}:1: error: ${'long '.repeat(76)}${text}` }),
    (text, n) => ({ log: `a.c:${n + 1}:1: warning: odd\na.c:1:1: note: see ${text}` }),
    (text) => ({ log: `fatal: cannot reach ${text}` }),
    (text) => ({ log: `fatal: ${'long '.repeat(56)}${text}` }),
    (text) => ({ log: `using ${text}` }),
    (text, n) => ({ xml: `<testcase name="t${n}" file="a.c"><failure message="${xml(text)}"/></testcase>` }),
    (text) => ({ source: `// ${text}` }),
  ];
  const one = (items) => fc.constantFrom(...items);
  const known = fc.record({ value: secret, source: one(sources), form: one(forms), place: one(places) });
  const shaped = fc.record({ value: secret, form: one(shapes), place: one(places) });

  await holds(12, fc.array(fc.oneof(known, shaped), { minLength: 1, maxLength: 30, size: 'max' }), async (plants) => {
    const parts = plants.map(({ value, source, form, place }, n) => ({
      ...source?.(value, n),
      ...place(form(value), n),
    }));
    const all = (key) => parts.flatMap((part) => part[key] ?? []);
    const variables = Object.fromEntries(plants.map((_, n) => [`PLAIN_${n}`, fromSecrets(`S${n}`)]));
    const project = repositoryWith({ 'a.c': '\n'.repeat(40), [WORKFLOW]: { env: variables } });
    project.write({
      'a.c': lines(...all('source'), '\n'.repeat(40)),
      log: lines(...all('log'), ...all('mask')),
      made: `<testsuite>${all('xml').join('')}</testsuite>`,
      '.upbuild': 'sh\n-ec\ncat log; cp made junit.xml; exit 1',
    });
    const inputs = { 'summary-file': 'summary.md', 'result-files': 'junit.xml' };
    const { sent, check, stdout } = await publish(project, inputs, Object.assign({}, ...all('env')));
    expect(stdout).toContain(all('log').join('\n'));
    expect(check.output.summary).toContain('exit code 1');
    const posted = sent + project.read('summary.md');
    const runs = posted.match(/[a-zA-Z\d+/]{8,}/g);
    const decoded = runs.flatMap((run) => [0, 1, 2, 3].map((skip) => Buffer.from(run.slice(skip), 'base64'))).join();
    const words = plants.flatMap(({ value }) => value.match(CORE));
    expect(words.filter((word) => posted.includes(word) || decoded.includes(word))).toEqual([]);
  });
});
