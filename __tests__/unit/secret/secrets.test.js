import { expect, test } from '@jest/globals';
import { Secrets } from '../../../src/secret/secrets.js';

test('a secret that is added after a redaction is removed from the next', () => {
  const secrets = new Secrets();
  secrets.add('open-sesame');
  expect(secrets.redact('open-sesame, swordfish')).toBe('***, swordfish');
  secrets.addFrom({ DB_PASSWORD: 'swordfish' });
  expect(secrets.redact('open-sesame, swordfish')).toBe('***, ***');
});
