import { grouped } from '../../facade/errors.js';
import type { VmError } from '../../facade/errors.js';

export { grouped };

export function counted(count: number, noun: string, plural: string = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : plural}`;
}

export function listed(items: readonly string[]): string {
  const shown = items.length > 5 ? [...items.slice(0, 4), `${items.length - 4} more`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const common = {
  number: (value: number): string => grouped(value),
  /** For an axis: 12K. */
  shortNumber: (value: number): string =>
    value.toLocaleString('en', {
      notation: 'compact',
      maximumSignificantDigits: 4,
    }),
  percent: (share: number): string =>
    share.toLocaleString('en', { style: 'percent', maximumSignificantDigits: 3 }),
  /** `message` is the facade's own, in English. */
  error: (_error: VmError, message: string): string => message,
  first: 'Go to the start',
  previous: 'Previous step',
  next: 'Next step',
  play: 'Play',
  pause: 'Pause',
  step: 'Step',
  stepOf: (step: number, steps: number): string => `Step ${grouped(step)} of ${grouped(steps)}`,
  working: 'Working',
  moreOptions: 'More options',
  chartKeys: (title: string): string => `${title}. The arrow keys read its values.`,
};

export type CommonWords = typeof common;
