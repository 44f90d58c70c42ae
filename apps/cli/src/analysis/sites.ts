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
  const lines = stack.split('\n', 200).map((line) => (line.length < 1000 && !FOREIGN.test(line) ? line : ''));
  const python = lines.findLast((line) => PYTHON.test(line));
  if (python) return siteOf(PYTHON.exec(python)!.groups!);
  for (const [at, line] of lines.entries()) {
    const frame = FRAMES.find((each) => each.test(line));
    if (!frame) continue;
    const found = frame.exec(line)!.groups!;
    return siteOf(
      frame === GO ? { ...found, call: lines[at - 1]?.replace(/^.*\/|\([^()]*\)$/g, '') } : found,
    );
  }
  return undefined;
}

function siteOf({ call = '', file = '', line = '' }: Partial<Site>): Site {
  return {
    call: call.endsWith('<anonymous>') ? '' : call,
    file: file.split(/[\\/]/).slice(-2).join('/'),
    line,
  };
}
