import { maskCommands } from './mask-commands.js';
import { maskPairs } from './mask-pairs.js';
import { MASK } from './mask.js';
import { ENCLOSED_FORMS, TOKEN_FORMS, type Form } from './secret-forms.js';

/** `pwd=x` */
const SHORTEST = 5;

/** Masks secrets inside text, by the built-in rules and the user's patterns. */
export class SecretText {
  readonly #patterns: readonly RegExp[];

  private constructor(patterns: readonly RegExp[]) {
    this.#patterns = patterns.map((each) => new RegExp(each, `${each.flags.replace(/[gy]/g, '')}g`));
  }

  /** For the value of the `secrets` option. Undefined if that is off. */
  static from(option: boolean | readonly RegExp[] | undefined): SecretText | undefined {
    return option ? new SecretText(option === true ? [] : option) : undefined;
  }

  /** Never throws. A text that can't be searched, as when a user's pattern runs out of stack, is masked whole. */
  mask(text: string): string {
    try {
      let masked = text;
      for (const pattern of this.#patterns) masked = masked.replace(pattern, (found) => found && MASK);
      if (masked.length < SHORTEST) return masked;
      return maskForms(maskPairs(maskCommands(maskForms(masked, ENCLOSED_FORMS))), TOKEN_FORMS);
    } catch {
      return MASK;
    }
  }
}

function maskForms(text: string, forms: readonly Form[]): string {
  return forms.reduce((masked, [pattern, replace]) => masked.replace(pattern, replace), text);
}
