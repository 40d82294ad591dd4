import { grouped } from '../shared/words.js';

const rough = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export const amat = {
  heading: 'Mean access time',
  title: 'Mean access time against the probability of a fault',
  rateAxis: 'fault probability',
  timeAxis: 'mean access time',
  mean: (time: string): string => `**${time}** an access`,
  factor: (factor: number): string => `**${rough(factor)}×** as slow`,
  allowed: (percent: number): string => `within ${rough(percent)}%`,
  oneIn: (rate: number): string => (rate ? `1 in ${rough(1 / rate)}` : 'none'),
  formula: 'mean = (1 − p) × access + p × fault',
  tlbFormula: 'access = lookup + (1 − hit rate) × levels × memory + memory',
  limit: (percent: number, rate: number): string =>
    rate < 1
      ? `To be at most **${rough(percent)}%** slower, no more than **one access in ${rough(1 / rate)}** may fault.`
      : `Even if every access faults, it is at most ${rough(percent)}% slower.`,
  ratio: (ratio: number): string =>
    `A fault costs as much as ${grouped(Number(ratio.toPrecision(3)))} accesses.`,
  faultRate: 'Fault probability',
  memoryNs: 'Memory, ns',
  diskNs: 'Fault, ns',
  slowdownPercent: 'Slowdown, %',
  tlb: 'With a TLB',
  tlbNs: 'Lookup, ns',
  tlbHitRate: 'TLB hit rate',
  walkLevels: 'Levels',
};

export type AmatWords = typeof amat;
