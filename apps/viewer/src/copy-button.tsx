import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Icon } from './icon.js';

const SHOWN_MS = 1500;

export function CopyButton({
  label,
  text,
  title,
}: {
  label: string;
  text: () => string;
  title?: string;
}): JSX.Element {
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
    } catch {
      return void prompt('The browser would not copy this. Copy it from here:', text());
    }
    setCopied(true);
    setTimeout(setCopied, SHOWN_MS, false);
  }
  return (
    <button class="button" title={title} onClick={copy}>
      <Icon name={copied ? 'check' : 'copy'} />
      <span class="label">{label}</span>
      <span class="unseen" aria-live="polite">
        {copied ? 'Copied' : ''}
      </span>
    </button>
  );
}
