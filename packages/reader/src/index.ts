export type { ReadJournalOptions } from './dialect.js';
export { readJournal } from './read-journal.js';
