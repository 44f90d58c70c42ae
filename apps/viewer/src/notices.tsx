import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from './icon.js';
import type { Notice } from './protocol.js';
import { NO_FILTER, type Go } from './state/address.js';

export function Notices({
  notices,
  trouble,
  go,
}: {
  notices: readonly Notice[];
  trouble?: string;
  go: Go;
}): JSX.Element {
  const [dismissed, setDismissed] = useState<readonly string[]>([]);
  // Its counts rise as lines come.
  const kindOf = ({ text }: Notice): string => text.replace(/\d+/g, '');
  return (
    <div class="notices">
      {trouble && (
        <p class="notice grave" role="alert">
          {trouble}
        </p>
      )}
      {notices
        .filter((notice) => !dismissed.includes(kindOf(notice)))
        .map((notice) => (
          <p key={kindOf(notice)} class="notice">
            <span>{notice.text}</span>
            {notice.unread && (
              <button
                class="link"
                onClick={() => go({ ...NO_FILTER, level: ['log'], list: undefined, request: undefined })}
              >
                Show them
              </button>
            )}
            <IconButton
              icon="close"
              label="Dismiss"
              onClick={() => setDismissed([...dismissed, kindOf(notice)])}
            />
          </p>
        ))}
    </div>
  );
}
