import type { InContext } from '@log-message/item/internal';
import type { Served, Trace } from '../scopes/shared.js';

interface Telemetry {
  readonly context?: {
    active(): { getValue(key: symbol): { spanContext(): SpanContext } | undefined };
    with<Result>(context: unknown, fn: () => Result): Result;
  };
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
/** The standard has 32 members of at most 513 characters. */
const STATE = /^[\t -~]{1,16448}$/;
/** "Sampled" and "random". The standard has us clear the flags that we don't know. */
const KNOWN_FLAGS = 0b11;
const MAX_OTHER_IDS = 10;

const telemetry = (): Telemetry | undefined => (globalThis as { [TELEMETRY]?: Telemetry })[TELEMETRY];

export function hasTelemetry(): boolean {
  return telemetry() !== undefined;
}

/** Runs a later write in OpenTelemetry's context of this moment. A whole async context would keep all the program's stores alive. */
export function telemetryContext(): InContext | undefined {
  const manager = telemetry()?.context;
  if (!manager) return undefined;
  const active = manager.active();
  return (send) => manager.with(active, send);
}

/** That of the active span, or else the caller's if its header is valid, or else a new one. */
export function startTrace({ traceparent, tracestate }: Served, sampledShare: number): Trace {
  const active = activeTrace();
  if (active) return active;
  const [, id, flags] = parse(traceparent);
  if (!id) return { id: randomHex(), flags: Math.random() < sampledShare ? '01' : '00' };
  const state = typeof tracestate === 'string' && STATE.test(tracestate) ? tracestate : undefined;
  return { id, flags: `0${parseInt(flags!, 16) & KNOWN_FLAGS}`, state };
}

export function traceparentOf(own: Trace): string {
  const active = activeTrace();
  const trace = active?.id === own.id ? active : own;
  return `00-${trace.id}-${(trace.spanId ??= randomHex().slice(16))}-${trace.flags}`;
}

/** The services that got this header know the work by its id, and not by ours. */
export function noteOtherTrace(own: Trace, traceparent: unknown): void {
  const [, id] = parse(traceparent);
  if (!id || id === own.id || own.otherIds?.includes(id)) return;
  if ((own.otherIds ??= []).length < MAX_OTHER_IDS) own.otherIds.push(id);
}

/** A number from 0 up to 1 that is the same for a trace in every process. */
export function sampleDraw({ id }: Trace): number {
  let draw = 0;
  for (let at = 0; at < 32; at += 8) {
    draw = Math.imul(draw ^ parseInt(id.slice(at, at + 8), 16), 0x9e3779b1);
    draw ^= draw >>> 15;
  }
  return (draw >>> 0) / 2 ** 32;
}

function parse(traceparent: unknown): (string | undefined)[] {
  return (typeof traceparent === 'string' && HEADER.exec(traceparent)) || [];
}

function activeTrace(): Trace | undefined {
  const span = telemetry()?.context?.active().getValue(SPAN)?.spanContext();
  if (!span || !/^(?!0{32})[\da-f]{32}$/i.test(span.traceId)) return undefined;
  return { id: span.traceId.toLowerCase(), spanId: span.spanId, flags: span.traceFlags & 1 ? '01' : '00' };
}

function randomHex(): string {
  return crypto.randomUUID().replaceAll('-', '');
}
