import type { StackSettings } from '../settings.js';
import { currentContext, hasOpenedUnits } from './context.js';
import { OpenScopes } from './open-scopes.js';
import { Scope, type Home } from './scope.js';
import type { Served } from './shared.js';
import { TotalBound } from './total-bound.js';

/** How a scope begins. */
export interface Opening {
  readonly defaults?: object;
  /** It is a story of its own, and takes only defaults from around it. */
  readonly detached?: boolean;
  /** It takes nothing from around it, as a connection can carry the context of an earlier request. */
  readonly outermost?: boolean;
  /** It gets no story and no summary. */
  readonly ignored?: boolean;
  readonly served?: Served;
}

/** One stack's scopes, and which of them the running code is in. */
export class ScopeTree implements Home {
  readonly settings: StackSettings;
  readonly root: Scope;
  readonly open = new OpenScopes();
  readonly bound: TotalBound;

  constructor(settings: StackSettings) {
    this.settings = settings;
    this.bound = new TotalBound(settings.maxTotalBytes, () =>
      [this.root, ...this.open.all()].map(({ lines }) => lines),
    );
    this.root = new Scope(this);
  }

  grow(cost: number): void {
    this.bound.grow(cost);
  }

  /** The scope in which the running work began, though it may have ended since, or been adopted by another stack. */
  entered(): Scope {
    for (let context = currentContext(); context; context = context.before) {
      if (context.home !== this) continue;
      const { home } = context.scope;
      const inner = home === this ? undefined : (home as ScopeTree).entered();
      return inner?.shared === context.scope.shared ? inner : context.scope;
    }
    return this.root;
  }

  /** A new scope, which stays open until `close`. */
  begin({ defaults, detached, outermost, ignored, served }: Opening): Scope {
    // It is no script after all, so the operations of its start belong to no story.
    if (!hasOpenedUnits())
      for (const line of this.root.lines.all()) if (line.text) this.root.lines.remove(line);
    const origin = outermost ? this.root : this.entered();
    let scope: Scope;
    if (detached) {
      const { starter } = origin;
      const { own } = origin.scopedDefaults.with(defaults ?? {});
      const keepsId =
        'requestId' in own && !('requestId' in (defaults ?? {})) && !starter.served?.isConnection;
      // Several jobs may keep one request's id, so they need one that tells them apart.
      const all = keepsId ? { ...own, detachedId: crypto.randomUUID() } : own;
      scope = new Scope(this, this.root, all, served, keepsId ? starter : undefined);
    } else {
      // Work that has outlived its request hands that request's defaults on.
      const all = origin.ended && !served ? origin.defaults.with(defaults ?? {}).own : defaults;
      scope = new Scope(this, origin.nearestOpen, all, served);
    }
    if (ignored) scope.shared.isIgnored = true;
    this.open.add(scope);
    return scope;
  }

  adopt(scope: Scope, defaults: object | undefined, served: Served): void {
    (scope.home as ScopeTree).open.delete(scope);
    this.open.add(scope);
    scope.adopt(this, this.root, defaults, served);
  }

  close(scope: Scope): void {
    scope.end();
    this.open.delete(scope);
  }
}
