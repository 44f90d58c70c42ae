import { nodeModule, phrase } from '@log-message/base/internal';
import { explain } from '../patching/findings.js';

const NOT_HELD = {
  'It is a logger that we do not know': 'loglevel signale roarr tslog npmlog @logtape/logtape',
  'Its I/O is not recorded':
    'mongodb mysql pg-native postgres mssql oracledb better-sqlite3 sqlite3 @prisma/client @grpc/grpc-js',
  'Give each of its jobs a scope with log.scope':
    'bull agenda bee-queue pg-boss graphile-worker kafkajs amqplib node-schedule croner',
  'Its server is not one of node:http, so give each request a scope with log.scope': 'uWebSockets.js',
};

/** For `LOG_HOLD_EXPLAIN`: names each well-known library that we can't hold, when a file of it is required. */
export function explainWhatIsNotHeld(): void {
  const reasons = new Map(
    Object.entries(NOT_HELD).flatMap(([reason, names]) => names.split(' ').map((name) => [name, reason])),
  );
  const loader = nodeModule('node:module') as unknown as {
    _load(request: string, ...rest: unknown[]): unknown;
  };
  const { _load } = loader;
  loader._load = function (request, ...rest) {
    const exports = _load.call(this, request, ...rest);
    const what = /^(?:.*node_modules\/)?((?:@[^/]+\/)?[^/]+)/.exec(
      String(request).replaceAll('\\', '/'),
    )?.[1];
    const reason = reasons.get(what ?? '');
    if (reason) explain('does not hold {what}. {reason}', { what, reason: phrase(reason) });
    return exports;
  };
}
