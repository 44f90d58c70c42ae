// For the other log-message packages, which pin this one's exact version. Not for users.
export { DEFAULTS, loadLayer, mergeLayers, type Settings } from './layers.js';
export { OPTION_KINDS } from './option-kinds.js';
