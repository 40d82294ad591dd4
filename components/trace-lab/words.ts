import type { Trace } from '../../facade/traces/trace.js';
import { counted, grouped, listed } from '../shared/words.js';

const formats: Record<Trace['format'], string> = {
  workload: 'a generated 80-20 workload',
  pages: 'page ids or names',
  address: 'hex addresses',
  lackey: 'Valgrind lackey output',
  din: 'a Dinero trace',
  pin: 'Pin’s pinatrace output',
  arc: 'runs of blocks, as in the ARC traces',
  csv: 'a table',
  'oracle-general': 'libCacheSim’s binary records',
};

export const traceLab = {
  heading: 'Trace lab',
  formats,
  drop: 'or drop a trace here',
  choose: 'Choose a file',
  privacy: 'The file never leaves your browser.',
  cancel: 'Cancel',
  resume: 'Continue',
  reading: (name: string): string => `Reading ${name || 'the trace'}…`,
  running: 'Simulating…',
  cancelledReading: 'Reading was cancelled.',
  cancelledRunning: 'Cancelled before all the results were in.',
  example: 'Example',
  unnamed: 'Trace',
  references: (count: number): string => `**${grouped(count)}** references`,
  pages: (count: number): string => `**${grouped(count)}** pages`,
  recognised: (
    name: string,
    description: string,
    { format, compression, pageSize, writes }: Trace,
  ): string => {
    const facts = [
      format === 'workload' ? description : `${description} (format ${format})`,
      compression,
      pageSize && `${grouped(pageSize)}-byte pages`,
      counted(writes, 'write'),
    ];
    return `**${name}**: ${facts.filter(Boolean).join(', ')}.`;
  },
  totalsTitle: (frames: number): string => `Totals with ${counted(frames, 'frame')}`,
  faultRate: 'Fault rate',
  writeBacks: 'Write-backs',
  pending: 'not known yet',
  allFit: (frames: number): string =>
    `Every page fits in ${counted(frames, 'frame')}, so only first references fault.`,
  verdict: (frames: number, best: readonly string[], faults: number, beatsOthers: boolean): string =>
    `With ${counted(frames, 'frame')}, **${listed(best)}** ${best.length > 1 ? 'fault' : 'faults'}${beatsOthers ? ' least:' : ''} ${counted(faults, 'time')}.`,
  floor: (faults: number): string => `OPT, which knows the future, needs ${grouped(faults)}.`,
};

export type TraceLabWords = typeof traceLab;
