// Colour codes are matched only so that they can be let through.
const COLOUR_OR_CONTROL =
  /\x1b\[[\d;:]*m|[\x00-\x08\x0a-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;
const RESET = '\x1b[0m';

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n';
  if (character === '\r') return '\\r';
  const code = character.charCodeAt(0);
  return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`;
}

/** One line with every control character but the tab shown escaped, colour codes too. */
export function escapeControls(text: string): string {
  return text.replace(COLOUR_OR_CONTROL, (found) => escapeCharacter(found.charAt(0)) + found.slice(1));
}

/** One line that keeps its tabs and colours. A colour left on is turned off, so it can't hide later lines. */
export function terminalLine(text: string): string {
  let coloured = false;
  let concealed = false;
  const line = text.replace(COLOUR_OR_CONTROL, (found) => {
    if (found.length === 1) return escapeCharacter(found);
    coloured = !/^\x1b\[(0*|2[2-9]|39|49)m$/.test(found);
    concealed ||= /[[;]0*8[;m]/.test(found);
    return found;
  });
  return coloured || concealed ? line + RESET : line;
}

/** Text that can't forge a line or drive a terminal: continuation lines are indented. */
export function terminalText(text: string, escapeLine: (line: string) => string = terminalLine): string {
  return text.split(/\r?\n/).map(escapeLine).join('\n  ');
}
