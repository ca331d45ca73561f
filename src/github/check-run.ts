import { randomUUID } from 'node:crypto';
import { cut, cutBytes } from '../text/cut.js';
import type { Annotation } from './annotation.js';
import { type Api, ApiError, unlessMissing } from './api.js';

export const MOST_IN_CHECK_RUN = 1000;
export const CHECK_SUMMARY_BYTES = 65_535;
const BATCH = 50;
/** The API takes 64 KB, but fifty of those would make a request of megabytes. */
const MESSAGE_BYTES = 16_000;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' };

export interface CheckRun {
  name: string;
  head: string;
  detailsUrl?: string;
  conclusion: 'success' | 'failure' | 'neutral' | 'timed_out' | 'cancelled';
  title: string;
  summary: string;
  text?: string;
  annotations: Annotation[];
}

export interface Delivery {
  url?: string;
  /** How many of the annotations arrived, counted from the first. */
  delivered: number;
  error?: unknown;
}

interface Stored {
  id: number;
  html_url?: string;
  external_id?: string;
  output?: { annotations_count?: number };
}

const asWritten = (text: string): string => text;

/** Some servers cannot store a character above U+FFFF, such as an emoji, and refuse the whole request. */
const escapeEmoji = (text: string): string =>
  text.replace(/[\u{10000}-\u{10FFFF}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);

function toApi({ severity, title, message, place }: Annotation, spell: (text: string) => string): object {
  return {
    path: place && spell(place.path),
    start_line: place?.line,
    end_line: place?.endLine,
    start_column: place?.column,
    end_column: place?.endColumn,
    annotation_level: LEVELS[severity],
    title: title && cut(spell(title), 255),
    message: cutBytes(spell(message), MESSAGE_BYTES),
  };
}

/**
 * Creates the check run already completed, so that nothing can leave it in progress, and then appends the rest of the
 * annotations. Updates append, so after a 5xx we look at what arrived before we send it again.
 */
export async function publishCheckRun(api: Api, check: CheckRun): Promise<Delivery> {
  const { name, head, detailsUrl, conclusion, title, summary, text, annotations } = check;
  const delivery: Delivery = { delivered: 0 };
  const externalId = randomUUID();
  /** Sends the next annotations. `total` is how many the check run has once they arrive. */
  const sendBatch = async (send: (output: object, total: number) => Promise<Stored>): Promise<Stored> => {
    const batch = annotations.slice(delivery.delivered, delivery.delivered + BATCH);
    const total = delivery.delivered + batch.length;
    const attempt = (spell: (text: string) => string): Promise<Stored> =>
      send({ title, summary, text, annotations: batch.map((one) => toApi(one, spell)) }, total);
    const stored = await attempt(asWritten).catch((error: unknown) => {
      const json = JSON.stringify(batch);
      if (error instanceof ApiError && error.status === 422 && escapeEmoji(json) !== json) return attempt(escapeEmoji);
      throw error;
    });
    delivery.delivered = total;
    return stored;
  };
  const findCreated = async (): Promise<Stored | undefined> => {
    const listing = api.request<{ check_runs?: Stored[] }>(`GET /commits/${head}/check-runs`, {
      check_name: name,
      filter: 'all',
      per_page: 100,
    });
    return (await listing.catch(unlessMissing))?.check_runs?.find((run) => run.external_id === externalId);
  };

  try {
    const fields = {
      name,
      head_sha: head,
      external_id: externalId,
      details_url: detailsUrl,
      status: 'completed',
      conclusion,
    };
    const { id, html_url } = await sendBatch((output) =>
      api.request('POST /check-runs', { ...fields, output }, findCreated),
    );
    delivery.url = html_url;

    const findUpdated = async (total: number): Promise<Stored | undefined> => {
      const stored = await api.request<Stored>(`GET /check-runs/${id}`).catch(unlessMissing);
      return (stored?.output?.annotations_count ?? 0) >= total ? stored : undefined;
    };
    while (delivery.delivered < annotations.length) {
      await sendBatch((output, total) => api.request(`PATCH /check-runs/${id}`, { output }, () => findUpdated(total)));
    }
    return delivery;
  } catch (error) {
    return { ...delivery, error };
  }
}
