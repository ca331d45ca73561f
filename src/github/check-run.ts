import { randomUUID } from 'node:crypto';
import { cut, cutBytes } from '../text/cut.js';
import type { Annotation } from './annotation.js';
import { type Api, ApiError } from './api.js';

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

function toApi({ severity, title, message, place }: Annotation): object {
  return {
    path: place?.path,
    start_line: place?.line,
    end_line: place?.endLine,
    start_column: place?.column,
    end_column: place?.endColumn,
    annotation_level: LEVELS[severity],
    title: title && cut(title, 255),
    message: cutBytes(message, MESSAGE_BYTES),
  };
}

function unlessMissing(error: unknown): undefined {
  if (error instanceof ApiError && error.status === 404) return undefined;
  throw error;
}

/**
 * Creates the check run already completed, so that nothing can leave it in progress, and then appends the rest of the
 * annotations. Updates append, so after a 5xx we look at what arrived before we send it again.
 */
export async function publishCheckRun(api: Api, check: CheckRun): Promise<Delivery> {
  const { name, head, detailsUrl, conclusion, title, summary, text, annotations } = check;
  const delivery: Delivery = { delivered: 0 };
  const externalId = randomUUID();
  const nextBatch = () => {
    const batch = annotations.slice(delivery.delivered, delivery.delivered + BATCH);
    return {
      total: delivery.delivered + batch.length,
      output: { title, summary, text, annotations: batch.map(toApi) },
    };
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
    const { total, output } = nextBatch();
    const fields = {
      name,
      head_sha: head,
      external_id: externalId,
      details_url: detailsUrl,
      status: 'completed',
      conclusion,
      output,
    };
    const { id, html_url } = await api.request<Stored>('POST /check-runs', fields, findCreated);
    Object.assign(delivery, { url: html_url, delivered: total });

    while (delivery.delivered < annotations.length) {
      const { total, output } = nextBatch();
      await api.request<Stored>(`PATCH /check-runs/${id}`, { output }, async () => {
        const stored = await api.request<Stored>(`GET /check-runs/${id}`).catch(unlessMissing);
        return (stored?.output?.annotations_count ?? 0) >= total ? stored : undefined;
      });
      delivery.delivered = total;
    }
    return delivery;
  } catch (error) {
    return { ...delivery, error };
  }
}
