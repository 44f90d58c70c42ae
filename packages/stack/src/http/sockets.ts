import type { HttpRequest } from './messages.js';

interface Socket {
  write(chunk: unknown, ...rest: unknown[]): boolean;
  emit(...args: unknown[]): boolean;
}

/**
 * Calls back if the request's answer switches protocols. A WebSocket library writes that straight to the socket, so
 * the response never finishes.
 */
export function watchUpgrade(
  given: object,
  request: { run(fn: () => boolean): boolean },
  callback: () => void,
): void {
  const socket = given as Socket;
  const { write } = socket;
  let answered = false;
  const watchingWrite: Socket['write'] = (chunk, ...rest) => {
    if (!answered && /^HTTP\/1\.\d 101 /.test(String((chunk as string | Buffer)?.slice?.(0, 13)))) {
      // The connection's later lines are then late ones of this request, and its errors release no other's.
      const { emit } = socket;
      socket.emit = (...args) => request.run(() => emit.apply(socket, args));
      // What the handler does with the new connection at once is still part of the request.
      process.nextTick(callback);
    }
    answered = true;
    if (socket.write === watchingWrite) socket.write = write;
    return write.call(socket, chunk, ...rest);
  };
  socket.write = watchingWrite;
}

const waiting = new WeakMap<object, Set<() => void>>();

/** With a listener for each pipelined request, Node would warn of a leak. Returns its undo. */
export function onSocketClose(socket: NonNullable<HttpRequest['socket']>, callback: () => void): () => void {
  if (!waiting.has(socket)) {
    waiting.set(socket, new Set());
    socket.once('close', () => waiting.get(socket)!.forEach((each) => each()));
  }
  waiting.get(socket)!.add(callback);
  return () => void waiting.get(socket)!.delete(callback);
}
