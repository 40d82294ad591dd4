import { Pager, PagerFor } from '../paging/pager';
import { PolicyKind, Setting } from '../protocol';
import { Clock } from './clock';
import { Fifo } from './fifo';
import { Lru } from './lru';
import { Opt } from './opt';
import { Context, Policy } from './policy';

function pager<P extends Policy<R>, R>(context: Context<R>): Pager<R> {
  return new PagerFor<P, R>(context, instantiate<P>(context));
}

/** A pager for the policy that the settings name. */
export function createPager<R>(context: Context<R>): Pager<R> {
  switch (context.settings.get(Setting.Policy)) {
    case PolicyKind.Fifo:
      return pager<Fifo<R>, R>(context);
    case PolicyKind.Lru:
      return pager<Lru<R>, R>(context);
    case PolicyKind.Clock:
      return pager<Clock<R>, R>(context);
    case PolicyKind.Opt:
      return pager<Opt<R>, R>(context);
  }
  return unreachable();
}
