import { textAt, type ReadItem, type RequestId } from '@log-message/reader/internal';

/** The values of `--field` that pick this item's request. */
export function requestFields(item: ReadItem, { path, id, process }: RequestId): string[] {
  const own = process && ['pid', 'container'].find((key) => textAt(item, key) !== undefined);
  return [`${path}=${id}`, ...(own ? [`${own}=${textAt(item, own)}`] : [])];
}

/** The `--field` that tells a counted id from its like on another host, where the pid may be the same. */
export function hostFields(item: ReadItem, { process }: RequestId): string[] {
  // A field named `host` may be the request's header, so the value must be that of the process.
  const key = ['hostname', 'pod', 'container', 'host'].find((each) =>
    process?.startsWith(`${textAt(item, each) ?? ''}:`),
  );
  return key ? [`${key}=${textAt(item, key)}`] : [];
}
