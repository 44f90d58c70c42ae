/** What differs between any two runs, with or without the flag. */
const CHANCE = [
  /(?<="(time|timestamp|pid|remotePort|responseTime|date)":)("[^"]*"|[\d.e-]+)/g,
  /\d{4}-\d\d-\d\dT[\d:.]+/g,
  // Node's warnings, Nest's text, and hapi-pino's message.
  /(?<=^\(node:)\d+/gm,
  /(?<=^\[Nest\] ).*?[AP]M/gm,
  /(?<=\()\d+(?=ms\))/g,
  // winston's account of a crash.
  /(?<="os":)\{.*?\}/g,
  /(?<="process":)\{"argv".*?"version":"[^"]*"\}/g,
];

/** An indented line or a closing bracket goes on the line before, and so does the stack that Nest puts under a summary. */
const LINE_END = /\n(?![ \t}\]])(?<!\[log-message\] .*\n)/;

/** The lines of a log, each with its stack or printed object, and with `~` for times, ports and the like. */
export function linesOf(text: string): string[] {
  const steady = CHANCE.reduce((result, pattern) => result.replace(pattern, '~'), text);
  return steady.split(LINE_END).filter(Boolean);
}
