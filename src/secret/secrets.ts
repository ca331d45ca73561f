import { contentsOf, formsOf, SHORTEST_GUESS } from './forms.js';
import { SHORTEST_PART, withoutFragments } from './fragments.js';
import type { Pasted } from './input-words.js';
import { longestFirst, rewriteText } from './rewrite.js';
import { replacerOf } from './search.js';
import { secretsInCommand, tokensIn } from './shapes.js';

const SECRET_NAME =
  /TOKEN|SECRET|PASSW(?:OR)?D|PASSPHRASE|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|(?:^|_)(?:KEY|PASS|PAT|AUTH|AUTHORIZATION|DSN)(?:_|$)|_PWD?$|(?:STORE|KEY|PG|SSH)PASS$|WEBHOOK(?:_URL)?$/i;
/** These tell where a secret is or what it is called. */
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|SOCK|NAME|TYPE|PARALLELISM)$|^GIT_CONFIG_KEY_/i;

function redactorOf(values: Set<string>): (text: string) => string {
  const secrets = longestFirst(values);
  const remove = replacerOf(secrets);
  // Output is cut while it streams, before all secrets are known.
  return (text) => withoutFragments(remove(text), secrets, '***');
}

/** The values that must not reach anything that the runner does not mask. */
export class Secrets {
  private readonly values = new Set<string>();
  /** Kept until a value is added, as each fix is screened by itself. */
  private redactor?: (text: string) => string;

  add(value: string): void {
    const secret = value.trim();
    if (!secret || this.values.has(secret)) return;
    for (const text of [secret, ...contentsOf(secret)]) {
      const lines = text.split(/[\r\n]+/).map((line) => line.trim());
      for (const form of formsOf(text)) this.values.add(form);
      for (const line of lines) if (line.length >= SHORTEST_PART) this.values.add(line);
    }
    this.redactor = undefined;
  }

  addFrom(variables: Record<string, string | undefined>): void {
    for (const [name, value = ''] of Object.entries(variables)) {
      if (value.length < SHORTEST_GUESS) continue;
      if (SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name)) this.add(value);
      for (const token of tokensIn(value)) this.add(token);
    }
  }

  /** The parts of the inputs that look secret, but for those in the public text that they were `written` in. */
  addFromInputs({ run = '', args, env, vars }: Pasted, written = ''): void {
    const passed = args.words.map((word) => (/\s/.test(word) ? word.replace(/^([\w.-]+=)?(.*)$/s, '$1"$2"') : word));
    const pairs = [env, vars].flatMap(Object.entries).map(([name, value]) => `${name}=${value}`);
    for (const secret of [run, passed.join(' '), ...pairs].flatMap(secretsInCommand)) {
      if (!written.includes(secret)) this.add(secret);
    }
    for (const variables of [env, vars]) this.addFrom(variables);
  }

  /** Replaces the secrets in all the text of some plain data, in place. */
  redact<T>(data: T): T {
    if (this.values.size === 0) return data;
    this.redactor ??= redactorOf(this.values);
    return rewriteText(data, this.redactor);
  }
}
