export { Catalog, type CatalogInit, type CatalogStats, type WriteOptions } from './catalog/catalog.js';
export type { CatalogJson, CompactCatalog, EntryJson } from './catalog/catalog-json.js';
export { checkCatalog, type Problem } from './check/check-catalog.js';
export type { Changes, UpdateChanges } from './merge/combine.js';
export { Entry, type EntryInit } from './catalog/entry.js';
export { readCatalog, writeCatalog, type WriteFileOptions } from './files/files.js';
export {
  buildHeader,
  parseHeader,
  type Contact,
  type HeaderInit,
  type HeaderParts,
} from './header/header-parts.js';
export { Header } from './header/header.js';
export { compileMo, type MoOptions } from './mo/compile-mo.js';
export { parseMo } from './mo/parse-mo.js';
export { parsePo, type ParseOptions } from './text/parse-po.js';
export { PoError } from './po-error.js';
