// For the other log-message packages, which pin this one's exact version. Not for users.
export { everyContext, stripTags } from './context/context-rules.js';
export { readDomainOptions } from './domain-options.js';
