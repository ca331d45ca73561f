import { expect, test } from '@jest/globals';
import { withoutFragments } from '../../../src/secret/fragments.js';
import { secretsInCommand } from '../../../src/secret/shapes.js';

const VALUE = 'open-sesame';

test.each([
  'mvn -Dsonar.login=X verify',
  'DB_PASSWORD="X" make',
  'dotnet nuget push --api-key X',
  "keytool -storepass 'X'",
  'curl -H "Authorization: Bearer X" host',
  'curl -H "X-Api-Key: X" host',
  `curl -d '{"password": "X"}' host`,
  'curl -u me:X host',
  'curl "https://host/a?sig=X&b=1"',
  'psql postgres://me:X@host/db',
  'docker login -u me -p X',
  'mysql -u root -pX',
])('the secret in %s is found', (command) => {
  expect(secretsInCommand(command.replace(/X(?!-)/, VALUE))).toContain(VALUE);
});

test.each([`ghp_${'a1'.repeat(18)}`, `sk-${'b2'.repeat(20)}`, `AKIA${'C3'.repeat(8)}`, 'aB3dE6gH9jK2mN5pQ8sT1vW4yZ'])(
  '%s is known by its shape',
  (token) => expect(secretsInCommand(`tool ${token} now`)).toContain(token),
);

test.each([
  'docker run -u 1000:1000',
  'report --pass=12',
  'cargo test -p widget-core --locked',
  'docker login --password-stdin registry.example',
  'tool --token "$NPM_TOKEN" --key-file secrets.pem --auth=false',
  'docker run -u 1000:1000 -p 8080:80 ghcr.io/acme/widget@sha256:0123456789abcdef0123456789abcdef',
  'mvn -Dtest=OAuth2ClientIntegrationTest#refreshesAfter401 test',
  'git diff 9fceb02d0ae598e95dc970b74767f19372d61af8',
])('%s has none', (command) => expect(secretsInCommand(command)).toEqual([]));

test('a private key ends where its block does', () => {
  const script = 'echo "-----BEGIN PRIVATE KEY-----\nline one\n-----END PRIVATE KEY-----" > id\nmake deploy';
  expect(secretsInCommand(script)).toEqual(['\nline one\n']);
});

test('a short secret goes with its flag, as alone it would garble messages', () => {
  expect(secretsInCommand('tool --password test')).toEqual(['--password test']);
});

test('what a cut leaves of a word goes, on either side of the mark', () => {
  expect(withoutFragments('say open-ses… and …sesame, open-sesame…', [VALUE])).toBe('say … and …, open-sesame…');
});
