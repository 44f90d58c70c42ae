import { provisionalScope } from '../scopes/context.js';
import { runUnit, statusOf, type Judging } from '../units/run-unit.js';
import type { Stack } from '../units/stack.js';
import { Unit } from '../units/unit.js';
import { Exchange } from './exchange.js';
import { ServedRequest } from './served-request.js';

/** Calls a handler from `Request` to `Response` in a unit, which ends with its response. */
export function runFetchHandler<Result>(
  stack: Stack,
  { method, url, headers }: Request,
  respond: () => Result,
  defaults: object,
  judging: Judging,
): Result {
  const trace = { traceparent: headers.get('traceparent'), tracestate: headers.get('tracestate') };
  const served = new ServedRequest(method, url, trace);
  const around = provisionalScope()?.served;
  const exchange =
    around && isSameRequest(around as ServedRequest, served) ? Exchange.of(around.owner) : undefined;
  let judged: number | undefined;
  // The handler's verdict stands, unless the server then answers with another status.
  const overrules = (aborted: boolean): boolean =>
    !aborted && exchange!.failsWith(exchange!.res.statusCode) && exchange!.res.statusCode !== judged;
  const unit = exchange?.adopt(stack, defaults, served, overrules) ?? new Unit(stack, { defaults, served });
  const failed = (response: never): boolean => {
    judged = statusOf(response);
    return judging.failed?.(response) ?? false;
  };
  return runUnit(unit, respond, { ...judging, failed });
}

/** Otherwise a handler has called this one in its own process. A framework may have taken a prefix off the path. */
function isSameRequest(outer: ServedRequest, inner: ServedRequest): boolean {
  const [whole = '', path = ''] = [outer.path, inner.path];
  return outer.method === inner.method && (whole === path || (path !== '/' && whole.endsWith(path)));
}
