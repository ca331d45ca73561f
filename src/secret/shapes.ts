/** Removing a shorter value would garble messages, so it goes only together with what stands before it. */
const SHORTEST_ALONE = 6;

const TELLING =
  '(?:token|secret|passw(?:or)?d|passphrase|credentials?|login|auth|key|pwd|(?<!by|com)pass|(?<![a-z])pat)';
const VALUE = String.raw`("[^"\n]+"|'[^'\n]+'|[^\s"']+)`;

/** These tell a secret wherever they stand. Each captures it. */
const ANYWHERE = [
  // postgres://user:hunter2@host, also where a cut took the host
  /:(?<=:\/\/[^\s:/"]{0,100}:)([^\s/"]{1,500}(?=@)|[^\s/"@]{4,500}(?=…))/g,
  // The same with a slash in the password, but not host:4873/@scope or C:/mail@home
  /:(?<=:\/\/[^\s:/"[]{0,100}:)(?![\d*]*[/\\])([^\s"@]{4,200})(?=@)/g,
  // https://0123456789abcdef0123@host
  /:\/\/([^\s:/@"]{16,500})(?=@)/g,
  // ghp_…, whatever stands before it
  /(gh[pousr]_[a-zA-Z\d]{30,}[\w-]*)/g,
  // github_pat_…   glpat-…   xoxb-…   sk_live_…, but not task_live_…
  /(?<![\w-])((?:gh[pousr]_|github_pat_|glpat-|xox[a-z]-|[sr]k_(?:live|test)_|dckr_pat_)(?=[\w-]{0,200}\d|[a-zA-Z]{30})[\w-]{16,})/g,
  // sk-…   npm_…   pypi-…   hf_…, which also start ordinary names such as npm_package_engines_node20
  /(?<![\w-])((?:sk-|npm_|pypi-|hf_|sq[apu]_)(?=[\w-]{0,200}?[a-zA-Z\d]{24})[\w-]+)/g,
  // AKIA…   AIza…   a JSON Web Token
  /(?<![\w-])(A[KS]IA[A-Z\d]{16}|AIza[\w-]{35}|eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*)/g,
];

const PASSWORD = '(?:passw(?:or)?d|passphrase|pwd(?!=/|=[A-Z]:))';

/** These tell a secret by its name. They are stricter than those for commands, as output also quotes code and prose. */
const IN_OUTPUT = [
  // Server=db;Password=open sesame;Encrypt=true
  new RegExp(String.raw`${PASSWORD}=(?![={"'])([^;\n]{1,100})(?=;(?: ?[\w ]+=|["']|$))`, 'gim'),
  // Server=db; Password = open(sesame), which only its neighbour tells from code
  new RegExp(
    String.raw`${PASSWORD}(?<=\b(?:server|source|host|id|uid|user|username|database|catalog|port) ?= ?[^;\n]{1,100}; ?\w+) ?= ?([^\s;"'{]+)`,
    'gi',
  ),
  // password=hunter2   Pwd={a;b}   but not the code `password=read()` or `f(password=password)`
  new RegExp(
    String.raw`${PASSWORD}=(?!=|[a-z_.]+[([]|(?:[a-z_.]*(?:pass|pw)[a-z_]*|none|null)[,)])("[^"\n]+"|'[^'\n]+'|\{[^}\n]+\}|[^\s;]*[^\s;"',)])`,
    'gi',
  ),
  // "token": "…"   AccountKey=…   ?sig=…, if the value is long and has digits among its letters
  /(?:(?<!PublicKey)token|secret|passw(?:or)?d|(?:api|access|account|private)[_-]?key|[?&]sig|signature)["']? ?[=:] ?["']?(?=[\w+/%~.-]{0,99}\d[a-z+/%~_-]{1,99}\d)([\w+/%~.-]{12,}=*)/gi,
  // "password": "hunter2"
  new RegExp(String.raw`${PASSWORD}": ?("[^"\n]+")`, 'gi'),
  // AUTHORIZATION: basic …
  /authorization["']? ?[=:] *["']?(?:basic|bearer|token) +([\w+/~.-]{8,}=*)/gi,
  // The lines of a private key, even if its end was cut off.
  /PRIVATE KEY(?: BLOCK)?-----((?:(?:\s|\\[rn])+(?:[a-zA-Z\d+/=]{16,}|[a-zA-Z\d+/=]+(?=\s*-----|\\n-----|…)))+)/g,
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
// In output, `$ecret` and `{secret}` may be the password itself:  $DB_PASSWORD   ${DB_PASSWORD}   <password>   ***
const PLACEHOLDER = /^(?:\$?\{[A-Z_]+\}|\$[A-Z_]+|<[\w-]+>|[Tt]rue|[Ff]alse|None|null|YES|NO|\*+)$/;

const unquoted = (value: string): string => value.replace(/^(["'])(.*)\1$/, '$2');

function partsOf(text: string, shapes: RegExp[]): string[] {
  return shapes.flatMap((shape) =>
    [...text.matchAll(shape)].flatMap(([whole, captured = '']) => {
      const value = unquoted(captured);
      if (NO_SECRET.test(value)) return [];
      return value.length >= SHORTEST_ALONE ? value : whole;
    }),
  );
}

/** The passwords in URLs, and the tokens of well-known services. */
export const tokensIn = (text: string): string[] => partsOf(text, ANYWHERE);

/** Also what follows a telling name or flag. */
export const secretsInCommand = (text: string): string[] => partsOf(text, [...ANYWHERE, ...IN_COMMANDS]);

/** The values that a build's output gives away as secrets, by their shape or their name. */
export function secretsInOutput(text: string): string[] {
  const matches = [...ANYWHERE, ...IN_OUTPUT].flatMap((shape) => [...text.matchAll(shape)]);
  return matches.map(([, captured = '']) => unquoted(captured).trim()).filter((value) => !PLACEHOLDER.test(value));
}

/** Removes those values where they stand in such a place, so that a password `postgres` spoils no other word. */
export function withoutSecretShapes(text: string): string {
  // In each of these shapes, the value ends the match.
  const remove = (whole: string, value: string): string =>
    PLACEHOLDER.test(unquoted(value)) ? whole : `${whole.slice(0, -value.length)}***`;
  return [...ANYWHERE, ...IN_OUTPUT].reduce((rest, shape) => rest.replace(shape, remove), text);
}
