import { overConfigured, sharedState } from '@log-message/core/internal';
import { SecretText } from '@log-message/item/internal';

let configured: { readonly layers: unknown; readonly secrets: SecretText | undefined } | undefined;
let ofDump: SecretText | undefined;

/** The secrets of the dump that is being written, or else those given to `configure`. */
export function currentSecrets(): SecretText | undefined {
  if (ofDump) return ofDump;
  const { layers } = sharedState();
  if (configured?.layers !== layers)
    configured = { layers, secrets: SecretText.from(overConfigured({}).secrets) };
  return configured.secrets;
}

/** Call it before a text is cut, as half of a secret can't be recognised. */
export function mask(text: string): string {
  return currentSecrets()?.mask(text) ?? text;
}

/** Calls the synchronous `fn` with these secrets masked, besides those given to `configure`. */
export function withSecrets<Result>(option: boolean | readonly RegExp[], fn: () => Result): Result {
  const before = ofDump;
  const patterns = [option, overConfigured({}).secrets].flatMap((each) =>
    typeof each === 'object' ? each : [],
  );
  ofDump = SecretText.from(option && patterns);
  try {
    return fn();
  } finally {
    ofDump = before;
  }
}
