/** Where an error was thrown. A part that the stack doesn't give is empty. */
export interface Site {
  readonly call: string;
  readonly file: string;
  readonly line: string;
}

const FOREIGN = new RegExp(
  [
    /node_modules|[( ]node:|\(internal\/|(?:site|dist)-packages|\/lib\/python/,
    /at (?:javax?|jakarta|jdk|sun|kotlinx?|scala|System|Microsoft|Npgsql|Newtonsoft)\./,
    /at (?:org\.(?:springframework|apache|hibernate|postgresql|eclipse)|com\.(?:fasterxml|zaxxer|mysql)|io\.netty)\./,
    /\/go[^/]*\/src\/(?:runtime|net|reflect|sync|database|encoding|internal)\/|\/pkg\/mod\//,
  ]
    .map(({ source }) => source)
    .join('|'),
);

const MAX_LINES = 200;
const MAX_LENGTH = 1000;
/** All of `FRAMES` start so, and few messages do. */
const FRAME_START = /^(?:\s|at )/;
const PYTHON = /^[\s|]+File "(?<file>.*)", line (?<line>\d+), in (?<call>.*)/;
/** Go gives the call on the line above. */
const GO = /^\s+(?<file>\S+\.go):(?<line>\d+)(?: |$)/;
const FRAMES = [
  // .NET
  /^\s*at (?<call>[^\s(]+)\([^)]*\) in (?<file>.*):line (?<line>\d+)/,
  // Java, after which Logback may name the jar
  /^\s*at (?:\S*\/)?(?<call>[\w$.<>]+)\((?<file>[\w$]+\.\w+):(?<line>\d+)\)/,
  // JavaScript
  /^\s*at (?:async )?(?:(?<call>.*?) ?\()?(?<file>.*?):(?<line>\d+)(?::\d+)?\)?(?: \{)?\s*$/,
  GO,
  // .NET and Java, built with no line numbers
  /^\s*at (?<call>[^\s(]+\.[^\s(]+)\([^)]*\)(?: ~?\[.*)?\s*$/,
];

/** The innermost call in the program's own code. Its folder and its column may change from one host or build to the next. */
export function ownFrame(stack: string): Site | undefined {
  const python =
    stack.includes('File "') &&
    stack.split('\n', MAX_LINES).findLast((line) => isOwn(line) && PYTHON.test(line));
  if (python) return siteOf(PYTHON.exec(python)!.groups!);
  // It is mostly among the first few lines, so the rest are not cut out.
  let above = '';
  for (let [start, count] = [0, 0]; start < stack.length && count < MAX_LINES; count++) {
    const end = stack.indexOf('\n', start);
    const line = stack.slice(start, end < 0 ? undefined : end);
    const frame = FRAME_START.test(line) && isOwn(line) && FRAMES.find((each) => each.test(line));
    const found = frame && frame.exec(line)!.groups!;
    if (found) return siteOf(frame === GO ? { ...found, call: goCall(above) } : found);
    start += line.length + 1;
    above = line;
  }
  return undefined;
}

function goCall(line: string): string {
  return isOwn(line) ? line.replace(/^.*\/|\([^()]*\)$/g, '') : '';
}

function isOwn(line: string): boolean {
  return line.length < MAX_LENGTH && !FOREIGN.test(line);
}

function siteOf({ call = '', file = '', line = '' }: Partial<Site>): Site {
  return {
    call: call.endsWith('<anonymous>') ? '' : call,
    file: file.split(/[\\/]/).slice(-2).join('/'),
    line,
  };
}
