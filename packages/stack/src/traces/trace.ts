/** The trace of an outermost scope, as W3C's Trace Context has it. */
export interface Trace {
  readonly id: string;
  readonly flags: string;
  /** Stands for this scope in the calls that it makes. It is made for the first. */
  spanId?: string;
}

interface Telemetry {
  readonly context?: { active(): { getValue(key: symbol): { spanContext(): SpanContext } | undefined } };
}

interface SpanContext {
  readonly traceId: string;
  readonly spanId: string;
  readonly traceFlags: number;
}

/** Where OpenTelemetry's API keeps its state, and the active span in that. */
const TELEMETRY = Symbol.for('opentelemetry.js.api.1');
const SPAN = Symbol.for('OpenTelemetry Context Key SPAN');
const HEADER =
  /^(?:00(?=.{53}$)|(?!00|ff)[\da-f]{2})-(?!0{32})([\da-f]{32})-(?!0{16})[\da-f]{16}-([\da-f]{2})(?:-.*)?$/;

export function hasTelemetry(): boolean {
  return TELEMETRY in globalThis;
}

/** That of the active span, or else the caller's if its header is valid, or else a new one. */
export function startTrace(header: unknown): Trace {
  const active = activeTrace();
  if (active) return active;
  const [, id, flags] = (typeof header === 'string' && HEADER.exec(header)) || [];
  // Marked as sampled, or a traced service that we call would stop recording.
  return id ? { id, flags: flags! } : { id: randomHex(), flags: '01' };
}

export function traceparentOf(own: Trace): string {
  const active = activeTrace();
  const trace = active?.id === own.id ? active : own;
  return `00-${trace.id}-${(trace.spanId ??= randomHex().slice(16))}-${trace.flags}`;
}

/** A number from 0 up to 1 that is the same for a trace in every process. */
export function lotOf({ id }: Trace): number {
  let lot = 0;
  for (let at = 0; at < 32; at += 8) {
    lot = Math.imul(lot ^ parseInt(id.slice(at, at + 8), 16), 0x9e3779b1);
    lot ^= lot >>> 15;
  }
  return (lot >>> 0) / 2 ** 32;
}

function activeTrace(): Trace | undefined {
  const telemetry = (globalThis as { [TELEMETRY]?: Telemetry })[TELEMETRY];
  const span = telemetry?.context?.active().getValue(SPAN)?.spanContext();
  if (!span || !/^(?!0{32})[\da-f]{32}$/i.test(span.traceId)) return undefined;
  return { id: span.traceId.toLowerCase(), spanId: span.spanId, flags: span.traceFlags & 1 ? '01' : '00' };
}

function randomHex(): string {
  return crypto.randomUUID().replaceAll('-', '');
}
