/** Matches a whole name, in which `*` stands for any text. */
export function wildcardPattern(name: string): RegExp {
  return new RegExp(`^${name.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
}
