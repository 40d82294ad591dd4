// Judges a file once all of it is read.

import { RECORD_BYTES } from '../../assembly/traces/protocol.js';
import { grouped } from '../errors.js';
import type { Lines, Tally } from '../wasm/reader.js';
import { pageSizeOf } from './layout.js';
import type { Layout } from './layout.js';
import type { ReadOptions } from './options.js';
import { badTrace } from './refusals.js';
import type { Sequence } from './trace.js';

export interface Result extends Tally {
  readonly sequence: Sequence;
}

/** A title is no sign of the wrong format. More lines than this, and than there are references, are. */
const LONGEST_TITLE = 20;

function counted({ count, first }: Lines, noun: string): string {
  const line = `line ${grouped(first)}`;
  return count === 1 ? `1 ${noun} (${line})` : `${grouped(count)} ${noun}s (the first at ${line})`;
}

export function checkResult(
  { sequence, skipped, unfinished }: Result,
  { format }: Layout,
  options: ReadOptions,
): void {
  if (unfinished && format === 'csv')
    badTrace(`A quote in the row on line ${grouped(unfinished)} is never closed.`);
  if (unfinished) {
    badTrace(
      `The file is truncated, or is not ${format}: its last record has ${unfinished} of ${RECORD_BYTES} bytes.`,
    );
  }
  const references = sequence.store.length;
  if (references && (format === 'lackey' || skipped.count <= Math.max(references, LONGEST_TITLE))) return;
  let advice = options.fetches === false ? ' Fetches were dropped.' : '';
  if (format === 'lackey' && !options.format) advice += ' Valgrind needs --tool=lackey --trace-mem=yes.';
  else if (skipped.count)
    advice += ` It does not fit in ${counted(skipped, 'line')}. Try another format${format === 'csv' ? ' or column' : ''}.`;
  badTrace(`Read as ${format}, the file has ${references ? 'few' : 'no'} references.${advice}`);
}

export function warningsOf(
  { sequence, skipped, named }: Result,
  layout: Layout,
  options: ReadOptions,
): string[] {
  const { format, title = [], doubt } = layout;
  const warnings = doubt ? [doubt] : [];
  const lines = { count: title.length + skipped.count, first: title[0]?.number ?? skipped.first };
  if (lines.count)
    warnings.push(`Skipped ${counted(lines, 'line')} that the format ${format} does not have.`);
  if (named.count && named.count <= sequence.store.length / 10) {
    warnings.push(`Counted ${counted(named, 'name')} among the numbered pages.`);
  }
  if (options.pageSize && !pageSizeOf(layout, options)) {
    warnings.push('pageSize was not used, because the file was read as page ids and not as addresses.');
  }
  return warnings;
}
