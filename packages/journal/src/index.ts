export { openJournal, type Journal, type JournalOptions } from './open-journal.js';
export { readJournal, type ReadJournalOptions } from './read-journal.js';
