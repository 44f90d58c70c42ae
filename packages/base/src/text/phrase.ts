import { processState } from '../process/process-state.js';
import { escapeControls } from './terminal-text.js';

type Translate = (text: string) => string;
type Values = Record<string, unknown>;

const translation = (): { translate?: Translate } => processState('translation', () => ({}));

export function setTranslation(translate: Translate | undefined): void {
  translation().translate = translate;
}

/** One of the toolkit's own texts: translated by the function given to `configure`, then filled in. */
export function phrase(template: string, values: Values = {}): string {
  return (translation().translate?.(template) ?? template).replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** Values for `phrase` that came from a file, made so that they can't forge a line or drive a terminal. */
export function untrusted(values: Values = {}): Values {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, escapeControls(String(value))]),
  );
}
