import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../fault.js';
import { cut } from '../text/cut.js';

const SILENCE_MS = 9500;
/** All the waiting on failures in one step, with room to finish inside 30 s. */
const PATIENCE_MS = 27_000;
/** The runner kills us 10 s after it cancels. */
const AFTER_CANCEL_MS = 8000;
const HURRIED_SILENCE_MS = 2000;
const BACKOFF_MS = [500, 1500, 4000];
const MOST_RATE_LIMITS = 6;
const NO_CONTENT = 204;
/** What GitHub asks for when a rate limit names no time. It may ban a client that asks sooner. */
const UNSTATED_WAIT_MS = 60_000;

export class ApiError extends Error {
  constructor(
    message: string,
    /** 0 when there was no answer. */
    readonly status: number,
    /** How long the API asked us to wait, if it was a rate limit. */
    readonly waitMs?: number,
    /** Whether the request may have been carried out all the same, and may work if repeated. */
    readonly passing = status >= 500,
  ) {
    super(message);
  }
}

/** Whether the token lacks a permission. A rate limit has the same status. */
export const isRefusal = (error: unknown): boolean =>
  error instanceof ApiError && [401, 403, 404].includes(error.status) && error.waitMs === undefined;

/** For a `catch`: a 404 gives undefined, and any other error is thrown on. */
export function unlessMissing(error: unknown): undefined {
  if (!(error instanceof ApiError && error.status === 404)) throw error;
}

type Headers = Partial<Record<string, string>>;

function rateLimitWait(status: number, headers: Headers, message: string): number | undefined {
  if (status !== 403 && status !== 429) return undefined;
  const after = headers['retry-after'];
  if (after !== undefined)
    return Math.max(0, /^\d/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now()) || 0;
  const untilReset = Number(headers['x-ratelimit-reset']) * 1000 - Date.now();
  if (headers['x-ratelimit-remaining'] === '0') return Math.max(1000, untilReset || UNSTATED_WAIT_MS);
  return status === 429 || /rate limit/i.test(message) ? UNSTATED_WAIT_MS : undefined;
}

function toApiError(error: unknown, silent: boolean): ApiError {
  if (silent) return new ApiError('the API did not answer in time', 0);
  const { response } = Object(error) as { response?: { status: number; headers: Headers } };
  const cause = cut(
    messageOf(error)
      .replace(/ - https?:\S+$/, '')
      .replace(/\s+/g, ' '),
    200,
  );
  if (!response) return new ApiError(`the API cannot be reached: ${cause}`, 0, undefined, true);
  const { status, headers } = response;
  return new ApiError(`the API answered ${status} ${cause}`.trim(), status, rateLimitWait(status, headers, cause));
}

/** A token, and the only server that may see it. */
export interface Server {
  /** Of the API. */
  url: string;
  token: string;
  /** Loads a `fetch` to use in place of Node's, such as one that goes through the runner's proxy. */
  loadFetch?(): Promise<unknown>;
}

/** Makes one attempt at a request. `onData` restarts the time limit, for an answer that arrives in pieces. */
type Attempt<T> = (signal: AbortSignal, onData: () => void) => Promise<T>;

/** GitHub's REST API for one repository, with the retries and time limits that Octokit lacks. */
export class Api {
  private wastedMs = 0;
  private cancelledAt = Infinity;
  /** A rate limit that was too long to wait for. It holds for the other requests too. */
  private limit?: { error: ApiError; until: number };

  constructor(
    readonly server: Server,
    readonly repository: string,
    readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => {
      this.cancelledAt = Date.now();
    });
  }

  /** Before repeating a request that may have been carried out, asks `recover` for its result. */
  request<T>(route: string, parameters: object = {}, recover?: () => Promise<T | undefined>): Promise<T> {
    return this.retry(async (signal) => {
      const { status, data } = await this.call(route, parameters, { signal });
      if (status === NO_CONTENT) return {};
      // Octokit takes a body that broke off, or a proxy's web page, for an answer.
      if (typeof data === 'object' && data !== null && !signal.aborted) return data;
      throw new ApiError('the API answered with something other than JSON', 502);
    }, recover);
  }

  /** Saves an answer in a file. `fetch` follows a redirect to another server without the token. */
  download(route: string, file: string, onProgress?: (bytes: number) => void): Promise<void> {
    return this.retry(async (signal, onData) => {
      const { data } = await this.call(route, {}, { signal, parseSuccessResponseBody: false }).catch((error) => {
        const { origin } = new URL(error.response?.url || this.server.url);
        const isBlocked = origin !== new URL(this.server.url).origin && [401, 403].includes(error.status);
        // That server never saw the token, so no permission would help.
        throw isBlocked ? new ApiError(`${origin} answered ${error.status}`, 0) : error;
      });
      async function* pieces(): AsyncGenerator<Uint8Array> {
        let bytes = 0;
        for await (const piece of data) {
          bytes += piece.length;
          onData();
          onProgress?.(bytes);
          yield piece;
        }
      }
      await pipeline(pieces, createWriteStream(file), { signal: this.signal });
    });
  }

  private async retry<T>(attempt: Attempt<T>, recover?: () => Promise<T | undefined>): Promise<T> {
    if (this.limit && Date.now() < this.limit.until) throw this.limit.error;
    for (let failures = 0, limits = 0; ; ) {
      const began = Date.now();
      const result = await this.send(attempt);
      if (!(result instanceof ApiError)) return result;
      this.wastedMs += Date.now() - began;
      const limited = result.waitMs !== undefined && limits++ < MOST_RATE_LIMITS;
      const waitMs = limited ? result.waitMs : result.passing ? BACKOFF_MS[failures++] : undefined;
      const worthWaiting = waitMs !== undefined && waitMs < this.remainingMs() - 500;
      if (worthWaiting) await this.wait(waitMs, result);
      else if (result.waitMs) this.limit = { error: result, until: Date.now() + result.waitMs };
      const recovered = result.passing ? await recover?.() : undefined;
      if (recovered !== undefined) return recovered;
      if (!worthWaiting) throw result;
    }
  }

  /** Whose token it is, such as `github-actions[bot]`. Only GraphQL tells that to an app's token. */
  async login(): Promise<string | undefined> {
    const url = `${this.server.url.replace(/\/v3$/, '')}/graphql`;
    const signal = AbortSignal.timeout(HURRIED_SILENCE_MS);
    const asked = this.call('POST ', { url, query: '{ viewer { login } }' }, { signal });
    return asked.then(({ data }) => data.data.viewer.login).catch(() => undefined);
  }

  private async call(route: string, parameters: object, options: object) {
    const { request } = await import('@octokit/request');
    const { url: baseUrl, token, loadFetch } = this.server;
    const [method = '', path] = route.split(' ');
    return request({
      baseUrl,
      method: method as 'GET',
      url: `/repos/${this.repository}${path}`,
      headers: { authorization: `token ${token}` },
      ...parameters,
      request: { ...options, fetch: await loadFetch?.() },
    });
  }

  private remainingMs(): number {
    return Math.min(PATIENCE_MS - this.wastedMs, this.cancelledAt + AFTER_CANCEL_MS - Date.now());
  }

  private async wait(ms: number, failure: ApiError): Promise<void> {
    this.wastedMs += ms;
    await sleep(ms, undefined, { signal: this.signal.aborted ? undefined : this.signal }).catch(() => {
      throw failure;
    });
  }

  private async send<T>(attempt: Attempt<T>): Promise<T | ApiError> {
    if (this.remainingMs() <= 0) return new ApiError('the API has failed for too long', 0);
    const giveUp = new AbortController();
    const timers: NodeJS.Timeout[] = [];
    const limit = (ms: number): unknown =>
      timers.push(setTimeout(() => giveUp.abort(), Math.min(ms, this.remainingMs())));
    const hurry = (): unknown => limit(HURRIED_SILENCE_MS);
    limit(this.signal.aborted ? HURRIED_SILENCE_MS : SILENCE_MS);
    this.signal.addEventListener('abort', hurry);
    try {
      return await attempt(giveUp.signal, () => timers[0]?.refresh());
    } catch (error) {
      return error instanceof ApiError && !giveUp.signal.aborted ? error : toApiError(error, giveUp.signal.aborted);
    } finally {
      timers.forEach(clearTimeout);
      this.signal.removeEventListener('abort', hurry);
    }
  }
}
