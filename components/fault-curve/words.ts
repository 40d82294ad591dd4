import { counted, grouped, listed } from '../shared/words.js';

export const faultCurve = {
  heading: (hitRate: boolean): string => `${hitRate ? 'Hit rate' : 'Faults'} against frames`,
  references: (count: number): string => `**${grouped(count)}** references`,
  hitRateAxis: 'hit rate',
  measure: 'Show',
  measures: { 'hit-rate': 'Hit rate', faults: 'Faults' },
  maxFrames: 'Up to frames',
  score: (policy: string, value: string): string => `${policy} **${value}**`,
  at: (frames: number, hitRate: boolean, scores: readonly string[]): string =>
    `${hitRate ? 'Hit rates' : 'Faults'} with ${counted(frames, 'frame')}: ${scores.length > 5 ? scores.join(', ') : listed(scores)}.`,
};

export type FaultCurveWords = typeof faultCurve;
