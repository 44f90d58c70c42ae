export { readJournal, type ReadJournalOptions } from '@log-message/reader';
export { openJournal, type Journal, type JournalOptions } from './open-journal.js';
