import { toParams } from './address.js';

const token = new URLSearchParams(location.search).get('token');
const tab = crypto.randomUUID();

/** The server answered, but not with what was asked for. */
export class Refused extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

export function apiUrl(path: string, query: string): string {
  return `/api/${path}?${toParams({ token, tab })}&${query}`;
}

export async function ask<Answer>(path: string, query: string, signal?: AbortSignal): Promise<Answer> {
  const response = await fetch(apiUrl(path, query), { signal });
  if (!response.ok) throw new Refused(response.status, await response.text());
  return (await response.json()) as Answer;
}
