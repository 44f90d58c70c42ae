const DIRECTIVE = /%(?:(\d+)\$)?[-+ 0I]*\d*(?:\.\d*)?([^]?)/g;

/** The letters that xgettext knows, grouped by the type of argument that they take. */
const TYPES = ['c', 's', 'bdoxX', 'f', 'j'];

/** Whether xgettext sets `javascript-format`: each text is a valid format, and one has a directive. */
export function isJavaScriptFormat(texts: readonly string[]): boolean {
  return texts.some((text) => text.includes('%')) && texts.every(isValid);
}

function isValid(text: string): boolean {
  const numbered = new Map<number, string>();
  let unnumbered = false;
  for (const [, digits, letter] of text.matchAll(DIRECTIVE)) {
    const position = Number(digits);
    if (position === 0 || !letter) return false;
    if (letter === '%') continue;
    const type = TYPES.find((letters) => letters.includes(letter));
    if (type === undefined || (numbered.get(position) ?? type) !== type) return false;
    if (digits === undefined) unnumbered = true;
    else numbered.set(position, type);
  }
  return !unnumbered || numbered.size === 0;
}
