import { counted } from '../shared/words.js';

const loaded = (use: boolean): string => (use ? 'with use 1' : 'with use 0');

export const clock = {
  heading: (policy: string, frames: number): string => `${policy}, ${counted(frames, 'frame')}`,
  use: 'use',
  free: 'free',
  out: (page: string): string => `${page} out`,
  dirtyMark: 'D',
  frame: (frame: number): string => `frame ${frame}`,
  stateTitle: (hand: number): string => `Memory. The hand points at frame ${hand}.`,
  useBit: 'Use bit',
  dirtyBit: 'Dirty bit',

  referenceNext: 'Reference next',
  referencePage: (page: string): string => `Reference page ${page} next`,
  asWrite: 'as a write',

  ruleTitle: 'When a page needs a frame',
  rule: ['Look at the page under the hand.', 'Use 1: clear the bit, move on.', 'Use 0: that is the victim.'],
  hitTitle: (page: string): string => `Page ${page} is in memory`,
  faultTitle: (page: string): string => `Page ${page} needs a frame`,
  hitMove: (frame: number, write: boolean): string =>
    `Frame ${frame}: set ${write ? 'use and dirty' : 'the use bit'}.`,
  clearMove: (frame: number): string => `Frame ${frame}: used. Clear, move on.`,
  evictMove: (frame: number, page: string, dirty: boolean): string =>
    `Frame ${frame}: not used. ${dirty ? 'Write back, evict' : 'Evict'} ${page}.`,
  fillMove: (frame: number, page: string, use: boolean): string =>
    `Frame ${frame}: free. Load ${page} ${loaded(use)}.`,
  loadMove: (page: string, use: boolean): string => `Load ${page} ${loaded(use)}.`,
  earlierMoves: (count: number): string => counted(count, 'earlier move'),
  laterMoves: (count: number): string => counted(count, 'more move'),

  start: (frames: number, page: string): string =>
    `Memory has ${counted(frames, 'free frame')}, and the first reference is to page **${page}**.`,
  hit: (page: string, wasUsed: boolean, write: boolean): string =>
    `Page **${page}** is in memory, so the hand stays. ${wasUsed ? 'Its use bit is 1 already' : 'Its use bit turns to 1, which earns it a second chance'}${write ? ', and the write makes it dirty' : ''}.`,
  fill: (page: string, frame: number): string =>
    `Page **${page}** is not in memory. Frame ${frame} is free, so no page leaves and the hand stays.`,
  victim: (page: string, cleared: number): string =>
    cleared
      ? `The hand gives ${counted(cleared, 'used page')} a second chance. Page **${page}** is the first with use 0, so it is the victim.`
      : `Page **${page}** is under the hand and its use bit is 0, so it is the victim.`,
  lap: (page: string): string =>
    `Every use bit was 1, so the hand cleared them all and came back to page **${page}**, the victim.`,
  replaced: (page: string, dirty: boolean): string =>
    `${dirty ? 'It is dirty, so it is written back. ' : ''}Page **${page}** takes its frame.`,
};

export type ClockWords = typeof clock;
