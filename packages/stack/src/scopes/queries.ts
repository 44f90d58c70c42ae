import { runHandler } from '@log-message/core/internal';
import type { Item, ItemParent, Query } from '@log-message/item';
import { compileQuery } from '@log-message/item/internal';
import { heldItem, lineOf, type Line } from '../lines/line.js';
import type { Scope } from './scope.js';

const queries = new WeakMap<Scope, ScopeQueries>();

/** A scope's lines as items. It is made only for a scope that someone looks into. */
export class ScopeQueries implements ItemParent {
  readonly #scope: Scope;

  static of(scope: Scope): ScopeQueries {
    return queries.get(scope) ?? queries.set(scope, new ScopeQueries(scope)).get(scope)!;
  }

  private constructor(scope: Scope) {
    this.#scope = scope;
  }

  readonly itemOf = (line: Line): Item => heldItem(line, this.#scope.home.settings.masks, this);

  retrieve(query?: Query | number): Item[] {
    return this.#scope.lines.select(compileQuery(query), this.itemOf).map(this.itemOf);
  }

  remove(item: Item): boolean {
    const line = lineOf(item);
    return line !== undefined && this.#scope.lines.remove(line);
  }

  handle(item: Item, level: string, ...extra: unknown[]): void {
    runHandler(item, level, extra);
  }
}
