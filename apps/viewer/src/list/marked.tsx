import type { JSX } from 'preact';

/** A log's text, with the words of the search marked in it. */
export function Marked({ text, words }: { text: string; words: readonly string[] }): JSX.Element {
  const sources = words.filter(Boolean).map((word) => word.replace(/\W/g, '\\$&'));
  const parts = sources.length === 0 ? [text] : text.split(new RegExp(`(${sources.join('|')})`, 'i'));
  return <bdi>{parts.map((part, at) => (at % 2 === 1 ? <mark key={at}>{part}</mark> : part))}</bdi>;
}
