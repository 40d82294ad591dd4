// The two ways to start a run: for its totals, or to explain every step.

import { createPager } from '../policies';
import { Context } from '../policies/policy';
import { Setting } from '../protocol';
import { Flat } from '../structures/flat';
import { FrameTable } from './frame-table';
import { Future } from './future';
import { Pager } from './pager';
import { Log, Silent } from './recorder';
import { Settings } from './settings';

export function startBulk(settings: Settings, pages: i32, future: Future | null): Pager<Silent> {
  // Frames beyond one for each page would stay empty, and change no total.
  const table = FrameTable.create(min(settings.get(Setting.Frames), pages), pages);
  return createPager<Silent>(new Context<Silent>(table, new Silent(), settings, future));
}

/** The recording opens with the state before the first reference. */
export function startRecorded(
  settings: Settings,
  pages: i32,
  future: Future | null,
  residents: Flat<i32>,
  choices: Flat<i32>,
): Pager<Log> {
  const table = FrameTable.create(settings.get(Setting.Frames), pages);
  const log = new Log(table);
  const pager = createPager<Log>(new Context<Log>(table, log, settings, future));
  log.policy = pager.policy;
  log.choices = choices;
  pager.preload(residents);
  log.end(pager);
  return pager;
}
