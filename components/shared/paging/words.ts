import type { Policy } from '../../../facade/paging/catalogue.js';
import { counted, grouped } from '../words.js';

const policies: Record<Policy, string> = { fifo: 'FIFO', lru: 'LRU', clock: 'Clock', opt: 'OPT' };

const bold = (count: number, noun: string): string => counted(count, noun).replace(/^\S+/, '**$&**');

export const paging = {
  policies,
  policy: 'Policy',
  refs: 'Reference string',
  frames: 'Frames',
  frame: 'Frame',
  page: 'Page',
  faults: 'Faults',
  hit: 'hit',
  fault: 'fault',
  write: 'write',
  dirty: 'dirty',
  empty: 'empty',
  outcome: 'Hit or fault',
  useBitOnLoad: 'A page loads with its use bit set',
  framesAxis: 'frames',
  faultsAxis: 'faults',
  curveTitle: 'Faults against frames',
  frameNumber: (frame: number): string => `Frame ${frame}`,
  frameCount: (frames: number): string => counted(frames, 'frame'),
  faultCount: (faults: number): string => bold(faults, 'fault'),
  hitCount: (hits: number): string => bold(hits, 'hit'),
  writeBackCount: (writeBacks: number): string => bold(writeBacks, 'write-back'),
  referenceAt: (step: number): string => `Reference ${grouped(step)}`,
};

export type PagingWords = typeof paging;
