import { counted, grouped, listed } from '../shared/words.js';

const bold = (page: string): string => `**${page}**`;

export const belady = {
  name: 'Belady’s anomaly',
  heading: (policy: string, smaller: number, larger: number): string =>
    `${policy}: more memory, ${larger > smaller ? 'more' : larger < smaller ? 'fewer' : 'as many'} faults`,
  change: (smaller: number, larger: number): string => `**${grouped(smaller)} → ${grouped(larger)}** faults`,
  soFar: (faults: number): string => `${grouped(faults)} so far`,
  table: 'The two memories after each reference',
  anomaly: 'anomaly',
  stray: 'missing from the larger memory',
  strayKey: 'in the smaller memory, but not in the larger',
  findAnother: 'Find another',

  start: (frames: number): string =>
    `The same references run on ${counted(frames, 'frame')} and on ${frames + 1}. Watch for a page that only the smaller memory holds.`,
  bothHit: (page: string): string => `Page **${page}** hits in both.`,
  bothFault: (page: string, smaller: string | null, larger: string | null): string => {
    if (smaller === null) return `Page **${page}** faults in both, and each has a free frame.`;
    if (larger === null)
      return `Page **${page}** faults in both, and only the smaller must evict: **${smaller}**.`;
    return `Page **${page}** faults in both. The smaller evicts **${smaller}**, the larger **${larger}**.`;
  },
  onlySmallerFaults: (page: string): string => `Page **${page}** faults only in the smaller memory.`,
  onlyLargerFaults: (page: string, victim: string | null): string =>
    `Page **${page}** hits in the smaller memory and faults in the larger.${victim === null ? '' : ` That evicts **${victim}**, which the smaller one keeps too.`}`,
  strayed: (page: string, victim: string): string =>
    `To load **${page}**, the larger memory evicts **${victim}**, which the smaller one still holds. LRU never allows that.`,
  stillStray: (pages: readonly string[]): string => `Only the smaller one holds ${listed(pages.map(bold))}.`,
  included: 'The larger memory holds all that the smaller one does.',
  lruImmune: (frames: number): string =>
    `LRU is immune: the ${counted(frames, 'page')} used last ${frames === 1 ? 'is' : 'are'} always among the ${frames + 1} used last.`,
  optImmune: (frames: number): string =>
    `OPT is immune: it ranks pages by next use at any size, so what ${counted(frames, 'frame')} keep${frames === 1 ? 's' : ''}, ${frames + 1} keep too.`,
  verdict: (frames: number, smaller: number, larger: number): string =>
    `In all: **${counted(smaller, 'fault')}** with ${counted(frames, 'frame')}, and **${grouped(larger)}** with ${frames + 1}.${larger > smaller ? ' More memory made it worse, which is Belady’s anomaly.' : ''}`,
};

export type BeladyWords = typeof belady;
