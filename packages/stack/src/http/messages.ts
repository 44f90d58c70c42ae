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
