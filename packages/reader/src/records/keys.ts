import { SCALES, type Scale } from './levels.js';

export type Part = 'message' | 'level' | 'time' | 'tag';

/** The paths at which a record may keep each part. The first with a fitting value wins. */
export interface Keys extends Readonly<Partial<Record<Part, readonly string[]>>> {
  /** The object that holds the caller's own fields. */
  readonly holder?: string;
  /** A path that the record must have too, where the key alone is too common. */
  readonly needs?: string;
  readonly scale?: Scale;
  /** The level of a record that names none. */
  readonly usualLevel?: string;
  /** Of an access log, which has no levels: the keys that hold what others call `status`, `method` and `url`. */
  readonly access?: Readonly<Record<string, string>>;
}

const words = (text: string): string[] => text.split(' ');

export const USUAL_KEYS: Keys = {
  message: words('msg message'),
  level: words(
    'level levelname level_name log.level severity levelName logLevel loglevel log_level lvl error_severity',
  ),
  time: words('time timestamp @timestamp ts asctime datetime timeMillis time_iso8601 time_local'),
  tag: words('tag name label logger logger_name loggerName log.logger context service service.name'),
};

/** A known name under one of these goes before a number or an unknown name under `level`. */
export const LEVEL_NAME_KEYS = words('levelname level_name levelName severity');

/** These go before the usual keys, which in winston's lines would be the caller's own fields. */
export const WINSTON_KEYS: Keys = {
  message: ['message'],
  time: words('timestamp @timestamp'),
  tag: words('tag label'),
};

/** More keys to try after the usual ones, each for a record that has the key by which it is listed. */
export const LOGGER_KEYS: ReadonlyMap<string, Keys> = new Map(
  Object.entries<Keys>({
    // winston's logstash format
    '@fields': {
      message: ['@message'],
      level: ['@fields.level'],
      tag: words('@fields.tag @fields.label'),
      holder: '@fields',
    },
    // LogTape
    properties: { holder: 'properties' },
    // log4js
    categoryName: {
      message: ['data.0'],
      level: ['level.levelStr'],
      time: ['startTime'],
      tag: ['categoryName'],
    },
    // tslog
    _meta: {
      message: words('0 1'),
      level: ['_meta.logLevelName'],
      time: ['_meta.date'],
      tag: ['_meta.name'],
    },
    // Roarr
    sequence: { level: ['context.logLevel'], tag: ['context.namespace'], holder: 'context' },
    // consola
    args: { message: ['args.0'], level: ['type'], time: ['date'] },
    // Lambda's JSON format, given an object or an error
    requestId: { message: words('message.msg message.message message.errorMessage errorMessage') },
    // hclog
    '@level': { message: ['@message'], level: ['@level'], tag: ['@module'] },
    // zap's keys for development
    L: { message: ['M'], level: ['L'], time: ['T'], tag: ['N'] },
    // log15 and Grafana
    lvl: { time: ['t'] },
    t: { time: words('t t.$date') },
    // MongoDB
    s: { needs: 't.$date', level: ['s'], tag: ['c'], holder: 'attr' },
    // python-json-logger
    levelname: { time: ['created'] },
    // structlog
    event: { message: ['event'] },
    // Loguru
    record: {
      message: ['record.message'],
      level: ['record.level.name'],
      time: ['record.time.timestamp'],
      tag: ['record.name'],
      holder: 'record.extra',
    },
    // Log4j's JsonLayout
    instant: { time: ['instant'] },
    loggerFqcn: { holder: 'contextMap' },
    // Monolog
    level_name: { tag: ['channel'], holder: 'context' },
    // Serilog's two formats, and .NET's own
    '@t': {
      message: words('@m @mt'),
      level: ['@l'],
      time: ['@t'],
      tag: ['SourceContext'],
      usualLevel: 'info',
    },
    MessageTemplate: { message: words('RenderedMessage MessageTemplate'), holder: 'Properties' },
    LogLevel: { tag: ['Category'] },
    // Rust's tracing
    target: { message: ['fields.message'], holder: 'fields' },
    // GELF
    short_message: { message: ['short_message'], scale: SCALES.syslog },
    // OpenTelemetry
    severityText: { message: ['body'], level: ['severityText'], holder: 'attributes' },
    // Cloudflare
    EdgeStartTimestamp: {
      time: ['EdgeStartTimestamp'],
      access: { status: 'EdgeResponseStatus', method: 'ClientRequestMethod', url: 'ClientRequestURI' },
    },
    // Heroku's router
    at: { level: ['at'] },
  }),
);

/** When one of these gives a part, it leaves `data`. Any other key stays, as programs look for it there. */
export const MOVED_KEYS: ReadonlySet<string> = new Set(
  words('msg message level time timestamp @timestamp name label'),
);
