export { openJournal, type Journal, type JournalOptions } from './writing/open-journal.js';
export type { ReadJournalOptions } from './dialect.js';
export { readJournal } from './read-journal.js';
