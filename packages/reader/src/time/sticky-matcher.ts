type Matcher = (text: string, start: number) => RegExpExecArray | null;

/** Matches only at the given place. The regex is made on first use, as a short run needs few of them. */
export function stickyMatcher(source: string): Matcher {
  let regex: RegExp | undefined;
  return (text, start) => {
    regex ??= new RegExp(source, 'y');
    regex.lastIndex = start;
    return regex.exec(text);
  };
}
