import { CUT_MARK } from '../text/cut.js';

const SECRET_NAME =
  /TOKEN|SECRET|PASSW(?:OR)?D|PASSPHRASE|CREDENTIAL|(?:API|ACCESS|PRIVATE)KEY|(?:^|_)(?:KEY|PASS|PAT|AUTH|AUTHORIZATION|DSN)(?:_|$)|(?:SQL|DB)_PWD$|WEBHOOK(?:_URL)?$/i;
/** These tell where a secret is or what it is called. */
const ABOUT_A_SECRET = /_(?:FILE|PATH|DIR|SOCK|NAME|TYPE|PARALLELISM)$|^GIT_CONFIG_KEY_/i;
/** Removing a shorter value would garble messages, and such a value is hardly a secret. */
const SHORTEST_GUESS = 6;
const SHORTEST_PART = 4;

/** Fields that hold our own words, which a masked value such as "error" must not spoil. */
const FIXED_FIELDS = new Set(['outcome', 'status', 'severity']);

/** The values that must not reach anything that the runner does not mask. */
export class Secrets {
  private readonly values = new Set<string>();

  add(value: string): void {
    const lines = value.split(/[\r\n]+/).filter((line) => line.trim().length >= SHORTEST_PART);
    for (const part of [value, ...lines].map((text) => text.trim()).filter(Boolean)) {
      // The other two are its forms in a shell command that we quoted.
      this.values
        .add(part)
        .add(part.replaceAll("'", `'\\''`))
        .add(part.replace(/["$`\\]/g, '\\$&'));
    }
  }

  addFrom(variables: Record<string, string | undefined>): void {
    for (const [name, value = ''] of Object.entries(variables)) {
      if (value.length >= SHORTEST_GUESS && SECRET_NAME.test(name) && !ABOUT_A_SECRET.test(name)) this.add(value);
    }
  }

  /** Replaces the secrets in all the text of some plain data, in place. */
  redact<T>(data: T): T {
    if (this.values.size === 0) return data;
    const secrets = [...this.values].sort((a, b) => b.length - a.length);
    const any = new RegExp(secrets.map((secret) => secret.replace(/\W/g, '\\$&')).join('|'), 'g');
    const clean = (value: unknown): unknown => {
      if (typeof value === 'string') return withoutCutSecrets(value.replace(any, '***'), secrets);
      if (typeof value !== 'object' || value === null) return value;
      const fields = value as Record<string, unknown>;
      for (const key in fields) if (!FIXED_FIELDS.has(key)) fields[key] = clean(fields[key]);
      return value;
    };
    return clean(data) as T;
  }
}

/** Output is cut while it streams, before all secrets are known, so the start of one may stand before a cut. */
function withoutCutSecrets(text: string, secrets: string[]): string {
  if (!text.includes(CUT_MARK)) return text;
  const pieces = text.split(CUT_MARK);
  const trimmed = (piece: string): string => {
    for (const secret of secrets) {
      const opening = secret.slice(0, SHORTEST_PART);
      for (
        let at = piece.indexOf(opening, piece.length - secret.length);
        at >= 0;
        at = piece.indexOf(opening, at + 1)
      ) {
        if (secret.startsWith(piece.slice(at))) return `${piece.slice(0, at)}***`;
      }
    }
    return piece;
  };
  return [...pieces.slice(0, -1).map(trimmed), pieces.at(-1)].join(CUT_MARK);
}
