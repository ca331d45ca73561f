import { type Api, unlessMissing } from './api.js';
import { readMarker, writeMarker } from './review-marker.js';
import type { Posted } from './review-plan.js';
import type { Suggestion } from './suggestions.js';

const PAGE = 100;
const MOST_COMMENTS = 5000;

interface Comment {
  id: number;
  body?: string;
  user?: { type?: string } | null;
  line?: number | null;
  original_commit_id?: string;
  in_reply_to_id?: number | null;
}

/** The review comments of one pull request. */
export class Review {
  constructor(
    private readonly api: Api,
    private readonly number: number,
  ) {}

  /** The commit that the pull request is at now. */
  async head(): Promise<string | undefined> {
    return (await this.api.request<{ head?: { sha?: string } }>(`GET /pulls/${this.number}`)).head?.sha;
  }

  async posted(): Promise<Posted[]> {
    const comments: Comment[] = [];
    for (let page = 1; comments.length === (page - 1) * PAGE; page++) {
      if (comments.length >= MOST_COMMENTS) throw new Error('the pull request has too many comments to look through');
      const route = `GET /pulls/${this.number}/comments`;
      comments.push(...(await this.api.request<Comment[]>(route, { per_page: PAGE, page })));
    }
    const repliedTo = new Set(comments.map((comment) => comment.in_reply_to_id));
    return comments.flatMap(({ id, body = '', user, line, original_commit_id: commit, in_reply_to_id: parent }) => {
      const marker = parent ? undefined : readMarker(body);
      return marker
        ? { ...marker, id, line: line ?? undefined, commit, hasReply: repliedTo.has(id), byBot: user?.type === 'Bot' }
        : [];
    });
  }

  /** Posts one review. `known` tells, after a request that went unanswered, whether it was carried out. */
  async post(
    suggestions: Suggestion[],
    known: Posted[],
    by: { head: string; owner: string; body: string },
  ): Promise<void> {
    const comments = suggestions.map(({ key, path, firstLine, lastLine, body }) => ({
      path,
      body: `${writeMarker({ key, owner: by.owner })}\n${body}`,
      line: lastLine,
      side: 'RIGHT',
      ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
    }));
    const isNew = (one: Posted): boolean => one.key === suggestions[0]?.key && !known.some(({ id }) => id === one.id);
    await this.api.request(
      `POST /pulls/${this.number}/reviews`,
      { commit_id: by.head, event: 'COMMENT', body: by.body, comments },
      async () => (await this.posted()).find(isNew),
    );
  }

  async delete({ id }: Posted): Promise<void> {
    // Another leg may have been quicker.
    await this.api.request(`DELETE /pulls/comments/${id}`).catch(unlessMissing);
  }
}
