import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Icon } from '../icon.js';
import type { Go } from '../state/address.js';

const TYPING_MS = 300;

export function SearchBox({
  applied,
  mistake,
  go,
}: {
  applied: string;
  mistake?: string;
  go: Go;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<number | undefined>(undefined);
  // One spell of typing is one step for Back.
  const typed = useRef<string | undefined>(undefined);

  function apply(): void {
    clearTimeout(timer.current);
    const q = input.current!.value.trim();
    if (q === applied) return;
    go({ q: q || undefined, request: undefined }, typed.current !== undefined);
    typed.current = q;
  }
  function finish(): void {
    apply();
    typed.current = undefined;
  }

  useEffect(() => {
    if (applied === typed.current || applied === input.current!.value.trim()) return;
    clearTimeout(timer.current);
    input.current!.value = applied;
    typed.current = undefined;
  }, [applied]);

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      if (event.key !== '/' || event.target === input.current) return;
      event.preventDefault();
      input.current!.focus();
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return (
    <div class="search" role="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label="Search"
        placeholder="Search words, -word, a OR b, /regex/ or status>=500"
        spellcheck={false}
        autocomplete="off"
        aria-invalid={mistake !== undefined}
        aria-describedby={mistake && 'mistake'}
        onInput={() => {
          clearTimeout(timer.current);
          timer.current = setTimeout(apply, TYPING_MS);
        }}
        onBlur={finish}
        onKeyDown={({ key }) => {
          if (key === 'Enter') finish();
          if (key === 'ArrowDown') document.getElementById('list')?.focus();
        }}
      />
      <kbd aria-hidden="true">/</kbd>
      {mistake && (
        <p id="mistake" class="mistake" role="alert">
          {mistake}
        </p>
      )}
    </div>
  );
}
