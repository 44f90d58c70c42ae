// For the other log-message packages, which pin this one's exact version. Not for users.
export { analyse, splitStatements } from './sql/analyse.js';
