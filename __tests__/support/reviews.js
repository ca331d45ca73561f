// A pull request's review comments, with the rules that GitHub's documentation gives. It is part of the loopback API.

const UNPROCESSABLE = [422, { message: 'Unprocessable Entity', errors: ['Line could not be resolved'] }];
const BOT = { login: 'github-actions[bot]', type: 'Bot' };

function isInOneHunk({ path, line, start_line: start = line }, files) {
  const { patch = '' } = files.find(({ filename }) => filename === path) ?? {};
  return [...patch.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, first, count = 1]) => start >= Number(first) && line < Number(first) + Number(count),
  );
}

function isValid(comment, files) {
  const { body, line, side, start_line: start } = comment;
  const isRange = start === undefined || start < line;
  return body && body.length <= 65_536 && side === 'RIGHT' && isRange && isInOneHunk(comment, files);
}

/** A test sets `head` to the commit that the pull request is at, and may change `comments` between runs. */
export function pullRequestOf({ files }) {
  const pull = { head: undefined, files, reviews: [], comments: [] };
  let lastId = 0;
  pull.add = (comment) => pull.comments.push({ id: ++lastId, user: { login: 'someone', type: 'User' }, ...comment });

  const review = (body) => {
    const { commit_id: commit, event, comments = [] } = body;
    if (event !== 'COMMENT' || !body.body || !comments.every((one) => isValid(one, pull.files))) return UNPROCESSABLE;
    for (const comment of comments) pull.add({ ...comment, user: BOT, original_commit_id: commit });
    return [200, { id: pull.reviews.push(body) }];
  };

  const remove = (id) => {
    const index = pull.comments.findIndex((comment) => comment.id === id);
    if (index < 0) return [404, { message: 'Not Found' }];
    pull.comments.splice(index, 1);
    return [204];
  };

  /** Undefined for a request about something else. */
  pull.answer = ({ method, path, query, body }) => {
    const route = `${method} ${path.replace(/\d+/, 'N')}`;
    const size = Math.min(100, query.get('per_page') ?? 30);
    const first = ((query.get('page') ?? 1) - 1) * size;
    if (route === 'GET /pulls/N' && pull.head) return [200, { head: { sha: pull.head } }];
    if (route === 'GET /pulls/N/comments') return [200, pull.comments.slice(first, first + size)];
    if (route === 'POST /pulls/N/reviews') return review(body);
    return route === 'DELETE /pulls/comments/N' ? remove(Number(/\d+/.exec(path)[0])) : undefined;
  };
  return pull;
}

/** A file after the suggestions in these comments are committed as one batch. Its line ends stay as they are. */
export function withSuggestions(text, comments) {
  const end = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text.split(end);
  let reached = Infinity;
  for (const { body, line, start_line: start = line } of comments.toSorted((a, b) => b.line - a.line)) {
    if (line >= reached) throw new Error(`two suggestions change line ${line}`);
    if (body.includes('\r')) throw new Error('a suggestion has a carriage return');
    const [, , code] = /^(`{3,})suggestion\n(.*?)\n?^ {0,3}\1`*[ \t]*$/ms.exec(body);
    lines.splice(start - 1, line - start + 1, ...(code === '' ? [] : code.split('\n')));
    reached = start;
  }
  return lines.join(end);
}
