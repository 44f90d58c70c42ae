const TRANSLATE = Symbol.for('log-message.translate');

/** One of the toolkit's own texts: translated by the function given to `configure`, then filled in. */
export function phrase(template: string, values: Record<string, unknown> = {}): string {
  const translate = (globalThis as Record<symbol, ((text: string) => string) | undefined>)[TRANSLATE];
  return (translate?.(template) ?? template).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
