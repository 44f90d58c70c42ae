import { ANY, checkOptions } from '@log-message/base/internal';
import { provisionalScope } from '../scopes/context.js';
import { orElse } from '../scopes/hooks.js';
import type { HttpRequest, HttpResponse } from './messages.js';

export interface HttpScopeOptions<Request = HttpRequest, Response = HttpResponse> {
  /** Whether to release a request's messages. Default: it was aborted, or its status is 500 or more. */
  failed?: (req: Request, res: Response, aborted: boolean) => boolean;
  /** The `requestId` field. Default: a well-formed `x-request-id` header, or else a random UUID. */
  requestId?: (req: Request) => string | undefined;
  /** More defaults for the request's messages. */
  fields?: (req: Request) => object;
}

/** Checks the options, and gives the function that makes a request's defaults. `idOf` gives an id that it brings. */
export function requestDefaults<Request>(
  options: HttpScopeOptions<Request, never>,
  idOf: (req: Request) => unknown,
): (req: Request) => object {
  checkOptions(options, { failed: ANY, requestId: ANY, fields: ANY });
  const { requestId, fields } = options;
  return (req) => {
    const id =
      (requestId && orElse(() => requestId(req), undefined)) ?? wellFormedId(idOf(req)) ?? madeUpId();
    return fields ? { requestId: id, ...orElse(() => fields(req), {}) } : { requestId: id };
  };
}

export function wellFormedId(given: unknown): string | undefined {
  return typeof given === 'string' && /^[\w.:=+/-]{1,128}$/.test(given) ? given : undefined;
}

/** Earlier lines of the request may have one already. */
function madeUpId(): unknown {
  return provisionalScope()?.defaults.all.requestId ?? crypto.randomUUID();
}
