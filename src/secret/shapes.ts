/** Removing a shorter value would garble messages, so it goes only together with what stands before it. */
const SHORTEST_ALONE = 6;

const TELLING =
  '(?:token|secret|passw(?:or)?d|passphrase|credentials?|login|auth|key|pwd|(?<!by|com)pass|(?<![a-z])pat)';
const VALUE = String.raw`("[^"\n]+"|'[^'\n]+'|[^\s"']+)`;

/** These tell a secret wherever they stand. Each captures it. */
const ANYWHERE = [
  // postgres://user:hunter2@host
  /:(?<=:\/\/[^\s:/@]{0,100}:)([^\s/]{1,500})@/g,
  // https://0123456789abcdef0123@host
  /:\/\/([^\s:/@]{16,500})@/g,
  // ghp_…   github_pat_…   glpat-…   xoxb-…   sk-…   npm_…   pypi-…   hf_…
  /(?<![\w-])((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|sk-|[sr]k_(?:live|test)_|npm_|pypi-|hf_|dckr_pat_|sq[apu]_)(?=[\w-]{0,200}\d|[a-zA-Z]{30})[\w-]{16,})/g,
  // AKIA…   AIza…   a JSON Web Token
  /(?<![\w-])(A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)/g,
];

const IN_COMMANDS = [
  // --token=…   -Dsonar.login=…   DB_PASSWORD=…   /p:ApiKey=…
  new RegExp(`${TELLING}=${VALUE}`, 'gi'),
  // ?sig=…&   ?access_token=…&
  new RegExp(String.raw`[?&]\w{0,40}(?:${TELLING}|sig|signature)=([^\s"'&]+)`, 'gi'),
  // --password …   -storepass …
  new RegExp(String.raw`(?<!\S)-(?!-no-)[\w.-]{0,40}${TELLING}[ \t]+(?!-)${VALUE}`, 'gi'),
  // Authorization: Bearer …   X-Api-Key: …   "password": "…"
  new RegExp(`(?:authorization:(?: *(?:bearer|basic|token))?|-(?:key|token):|${TELLING}":) *${VALUE}`, 'gi'),
  // curl -u user:…
  /(?<!\S)(?:-u|--user)[ =]["']?[\w.@-]{1,100}:(?!\d+(?!\S))([^\s"']+)/g,
  // docker login -u me -p …   mysql -p…
  new RegExp(String.raw`\b(?:login|sshpass|mysql\w*)\b[^\n;|&]{0,200}? -p ?(?!-)${VALUE}`, 'g'),
  // -----BEGIN RSA PRIVATE KEY-----
  /PRIVATE KEY-----([^-]+)-----END/g,
  // A long run of letters of both cases, with digits strewn among them.
  /(?<![\w+-])(?=[\w+-]{0,99}[a-z]\d*[A-Z])(?=(?:[a-zA-Z_+-]{0,30}\d+(?!\d)){4})([\w+-]{24,})/g,
];

// "$TOKEN"   %TOKEN%   {TOKEN}   true
const NO_SECRET = /^(?:\$\{?[A-Za-z_:]+\d?\}?|\$\(.*|%\w+%|\{\w+\}|\d{1,3}|true|false|none)$/i;

function partsOf(text: string, shapes: RegExp[]): string[] {
  return shapes.flatMap((shape) =>
    [...text.matchAll(shape)].flatMap(([whole, captured = '']) => {
      const value = captured.replace(/^(["'])(.*)\1$/, '$2');
      if (NO_SECRET.test(value)) return [];
      return value.length >= SHORTEST_ALONE ? value : whole;
    }),
  );
}

/** The passwords in URLs, and the tokens of well-known services. */
export const tokensIn = (text: string): string[] => partsOf(text, ANYWHERE);

/** Also what follows a telling name or flag. */
export const secretsInCommand = (text: string): string[] => partsOf(text, [...ANYWHERE, ...IN_COMMANDS]);
