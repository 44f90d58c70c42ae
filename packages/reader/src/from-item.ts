// What reading needs of an item's insides.
export {
  compileQuery,
  decodeItem,
  findField,
  isKnownLevel,
  isRecord,
  reviveError,
  type CompiledQuery,
} from '@log-message/item/internal';
