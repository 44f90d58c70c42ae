/** A call in a stack trace: JavaScript's, Java's and .NET's, then Python's. */
export const FRAME =
  /^\s+at \S.*(?:[:\s]\d+|\)|>|\])(?: \{|,)?\s*$|^at \S.*:\d+\)?$|^\s[\s|]*File ".*", line \d+/;
/** Go gives each call two lines, and only the second is indented. */
export const GO_FRAME =
  /^(?:\t| {2,8})\S+\.(?:go|s):\d+(?: \+0x\w+)?\s*$|^\t\S.*\.(?:go|s):\d+(?: \+0x\w+)?\s*$/;
export const PYTHON_START = /^Traceback \(most recent call last\):/;
/** The other lines that only a trace has. */
export const TRACE_MARK =
  /^\s*(?:[Cc]aused by: |Suppressed: |\.\.\. \d+ (?:more|common frames|lines matching)|goroutine \d+ \[|During handling of the above exception|The above exception was the direct cause|\[signal SIG|\+ Exception Group Traceback|Emitted 'error' event |stack backtrace:|note: run with `RUST_BACKTRACE|--- End of (?:inner exception )?stack trace|#\d+ (?:\{main\}|\[internal function\]: |\S.{0,500}?\(\d+\): )|\[stacktrace\]\s*$|\[previous exception\] |(?:PHP )?Stack trace:\s*$|PHP +\d+\. \S)/;
/** Monolog puts a trace inside a JSON string, which ends on a line of its own. PHP names the next error of a chain. */
export const PHP_TRACE_REST = /^"\}|^Next [\w\\]+: /;
/** A trace that starts on a line of its own, as that of an uncaught error does. */
export const CRASH_START = /\n((?:Traceback \(|[\w.$]{0,200}(?:Error|Exception)\b).*)/;
/** When Node crashes, it names the line that threw, quotes it, and points into it. */
export const NODE_CRASH_START = /^(?:node:|file:|\/|[A-Z]:\\).{0,500}:\d+$|^\[(?:eval|stdin)\]:\d+$/;
export const CARET = /^\s*\^+ *$/;
export const NODE_CRASH_END = /^Node\.js v\d/;
export const OPENER = /[[{]\s?$/;
/** The end of an object that was printed over several lines. */
export const CLOSER = /^[}\])][}\]),;]*\s*$/;

export function hasFrame(text: string): boolean {
  return (
    text.includes('\n') &&
    text.split(/\r?\n|\r/, 1000).some((line) => FRAME.test(line) || GO_FRAME.test(line))
  );
}

/** Whether more of a stack trace may follow this line. */
export function mayBeInTrace(line: string): boolean {
  return (
    /(?:Error|Exception)(?::|$)|^ {4}\S/.test(line) ||
    [FRAME, GO_FRAME, PYTHON_START, TRACE_MARK].some((mark) => mark.test(line))
  );
}
