/** What `httpScope` uses of Node's `IncomingMessage`. */
export interface HttpRequest {
  readonly headers: Readonly<Record<string, string | string[] | undefined>>;
  readonly method?: string;
  readonly url?: string;
  readonly socket?: {
    readonly destroyed: boolean;
    readonly errored?: unknown;
    once(event: 'close', listener: () => void): unknown;
    off(event: 'close', listener: () => void): unknown;
  };
  emit(event: string, ...args: unknown[]): boolean;
}

/** What `httpScope` uses of Node's `ServerResponse`. */
export interface HttpResponse {
  readonly statusCode: number;
  readonly writableEnded: boolean;
  readonly socket?: unknown;
  emit(event: string, ...args: unknown[]): boolean;
  once(event: 'finish' | 'close', listener: () => void): unknown;
}

/** Whether the response is a stream of server-sent events that has begun. */
export function isEventStream(res: HttpResponse): boolean {
  const { headersSent, _header, getHeader } = res as {
    headersSent?: boolean;
    _header?: string;
    getHeader?(name: string): unknown;
  };
  // Headers that were given to `writeHead` are only in the text that was sent.
  const type = getHeader?.call(res, 'content-type') ?? /^content-type: *(.*)/im.exec(_header ?? '')?.[1];
  return headersSent === true && /^text\/event-stream/i.test(String(type));
}
