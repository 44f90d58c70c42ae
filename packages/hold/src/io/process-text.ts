import type { Form } from './operation.js';

const PLAIN_WORD = /^[a-z][a-z-]{0,19}$/;
/** `NAME=value`, where the end of the value is certain. */
const ASSIGNMENTS = /^\s*(?:\w+=(?:[\w.,:/@%+=~-]|\$\w|'[^']*'|"[^"\\`(]*")*\s+)*/;
const PROGRAM_AND_WORD = /^(?:([\w./\\:+~-]+)|"([^"$`]+)"|'([^']+)')(?:$|[;|&]|\s+([^\s;|&]*))/;

function describe(file: string, first = ''): string {
  const name = /[^/\\]*$/.exec(file)![0];
  if (!/^[\w.+-]{1,60}$/.test(name)) return 'a program';
  return PLAIN_WORD.test(first) ? `${name} ${first}` : name;
}

/** Its subject is the file and the first argument, with a NUL between them. */
export const PROGRAM: Form = {
  kind: 'process',
  describe(subject) {
    const [file = '', first] = subject.split('\0');
    // A whole command line may be given as the file by mistake, and only an absolute path is likely to have spaces.
    const isAbsolute = /^(?:[A-Za-z]:)?[/\\]/.test(file);
    return describe(file.split(isAbsolute ? /\s(?:[-/.]|\S*[:=@])/ : /\s/)[0]!, first);
  },
};

/** Its subject is the command line. */
export const SHELL_COMMAND: Form = {
  kind: 'process',
  describe(subject) {
    const match = PROGRAM_AND_WORD.exec(subject.replace(ASSIGNMENTS, ''));
    return match ? describe(match[1] ?? match[2] ?? match[3]!, match[4]) : 'a shell command';
  },
};
