import { type Diff, editsOf } from '../repo/diff.js';
import type { Api } from './api.js';
import { isGitea } from './server.js';

const PAGE = 100;
/** Gitea ignores `per_page`, and gives this many. A page of that size or more may not be the last. */
const SHORTEST_PAGE = 30;
const MOST_IN_PULL = 3000;
const MOST_IN_COMPARISON = 300;
const MOST_LINES = 15_000;

interface ChangedFile {
  filename: string;
  previous_filename?: string;
  status?: string;
  changes?: number;
  patch?: string;
  blob_url?: string | null;
}

export interface RemoteDiff {
  diff: Diff;
  /** The API lists only so many files. */
  complete: boolean;
  /** The commit whose files are listed, where the API says. */
  head?: string;
}

function toDiff(files: ChangedFile[]): Diff {
  const present = files.filter(({ status }) => status !== 'removed');
  // In a long list, the API stops working out patches and says of the rest that no line changed.
  const isLong =
    files.length > MOST_IN_COMPARISON || files.reduce((sum, { changes = 0 }) => sum + changes, 0) > MOST_LINES;
  return new Map(
    present.map(({ filename, previous_filename, status, changes, patch }) => {
      // There is no patch for a new name or mode, nor for a file too large to show, all of which then counts as changed.
      const untouched =
        status === 'renamed' || status === 'changed' ? !changes : status === 'modified' && changes === 0 && !isLong;
      const edits = patch ? editsOf(patch) : untouched ? [] : undefined;
      return [filename, { oldPath: previous_filename ?? filename, edits, patch }];
    }),
  );
}

export async function pullRequestDiff(api: Api, number: number): Promise<RemoteDiff> {
  const files: ChangedFile[] = [];
  for (let page = 1; files.length < MOST_IN_PULL; page++) {
    const listed = await api.request<ChangedFile[]>(`GET /pulls/${number}/files`, { per_page: PAGE, page });
    files.push(...listed);
    // A Gitea can be set to smaller pages.
    if (listed.length < (isGitea() ? 1 : SHORTEST_PAGE)) break;
  }
  const address = files.find(({ status, blob_url }) => status !== 'removed' && blob_url)?.blob_url;
  const head = /\/blob\/([\da-f]{40,64})\//.exec(address ?? '')?.[1];
  return { diff: toDiff(files), complete: files.length < MOST_IN_PULL, head };
}

/** What `head` changed since it parted from `base`. */
export async function comparison(api: Api, base: string, head: string): Promise<RemoteDiff> {
  const { files } = await api.request<{ files?: ChangedFile[] }>('GET /compare/{basehead}', {
    basehead: `${base}...${head}`,
  });
  if (!files) throw new Error('the API listed no files');
  return { diff: toDiff(files), complete: files.length < MOST_IN_COMPARISON };
}
