// Turns whatever the user gave as references into interned words.

import { WRITE } from '../../assembly/protocol.js';
import { wholeNumber, withinLimit } from '../checks.js';
import { grouped, quote, VmError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { sequenceOf } from '../traces/trace.js';
import type { Sequence, Trace } from '../traces/trace.js';
import { RefStore } from '../wasm/ref-store.js';
import { narrowed, PageNumbering, splitAccess, toPage } from './pages.js';
import type { Page } from './pages.js';
import { parse } from './parse.js';
import type { Group } from './parse.js';
import { whyNoPage } from './tokens.js';

/** A reference string, a list with one reference an item, or a trace. */
export type Refs = string | readonly (number | string)[] | Trace;

interface Bound {
  readonly owner: string;
  readonly references: number;
}

export const STEPPED: Bound = { owner: 'A stepped run', references: LIMITS.steppedReferences };
const BULK: Bound = { owner: 'A trace', references: LIMITS.references };

const ITEM = /^[\p{L}\p{M}\p{N}_]+(?::[rw])?$/iu;

class Writer {
  private readonly words: Int32Array;
  private readonly numbering = new PageNumbering();
  private length = 0;

  constructor(
    length: number,
    bound: Bound,
    private readonly pageSize?: number,
  ) {
    if (length === 0)
      throw new VmError('bad-refs', 'The reference string is empty. Give some pages, such as 7 0 1 2.');
    this.words = new Int32Array(withinLimit(length, bound.references, 'references', bound.owner));
  }

  add(page: Page, write: boolean): void {
    const { pageSize } = this;
    const number = this.numbering.numberOf(pageSize ? narrowed(BigInt(page) / BigInt(pageSize)) : page);
    if (number >= LIMITS.typedPages) tooManyPages();
    this.words[this.length++] = (number << 1) | Number(write);
  }

  addGroup({ parts, length }: Group): void {
    const start = this.length;
    for (const part of parts) {
      if ('parts' in part) this.addGroup(part);
      else if (part.length > LIMITS.typedPages && !this.pageSize) tooManyPages();
      else for (let i = 0; i < part.length; i++) this.add(part.pageAt(i), part.write);
    }
    while (this.length < start + length) {
      const count = Math.min(this.length - start, start + length - this.length);
      this.words.copyWithin(this.length, start, start + count);
      this.length += count;
    }
  }

  addItem(item: unknown, index: number): void {
    if (Number.isSafeInteger(item) && (item as number) >= 0) return this.add(item as number, false);
    const word = typeof item === 'string' || typeof item === 'bigint' ? String(item).trim() : '';
    const { text, write } = splitAccess(word);
    const page = toPage(text);
    if (ITEM.test(word) && !(this.pageSize && typeof page === 'string')) return this.add(page, write);
    let why = whyNoPage(typeof item === 'number' ? String(item) : word);
    if (ITEM.test(word)) why = 'is not an address. With pageSize, every item must be a number.';
    else if (Number.isInteger(item) && (item as number) > 0)
      why = 'is too large to be exact. Give it as a string.';
    throw new VmError('bad-refs', `${quote(item)} at index ${index} ${why}`);
  }

  sequence(): Sequence {
    const store = new RefStore();
    store.append(this.words);
    const { pages } = this.numbering;
    return { store, pages: pages.length, nameOf: (page) => String(pages[page]) };
  }
}

function tooManyPages(): never {
  const most = grouped(LIMITS.typedPages);
  throw new VmError(
    'limit',
    `A reference string can have at most ${most} distinct pages. Use readTrace for more.`,
  );
}

export function toSequence(
  refs: unknown,
  options: { readonly pageSize?: unknown },
  bound: Bound = BULK,
): Sequence {
  const pageSize =
    options.pageSize === undefined
      ? undefined
      : wholeNumber('pageSize', options.pageSize, 1, Number.MAX_SAFE_INTEGER);
  if (typeof refs === 'string') {
    const parsed = parse(refs, pageSize !== undefined);
    const writer = new Writer(parsed.length, bound, pageSize);
    writer.addGroup(parsed);
    return writer.sequence();
  }
  if (Array.isArray(refs) || (ArrayBuffer.isView(refs) && 'length' in refs)) {
    const items = refs as ArrayLike<unknown>;
    const writer = new Writer(items.length, bound, pageSize);
    for (let index = 0; index < items.length; index++) writer.addItem(items[index], index);
    return writer.sequence();
  }
  const sequence = sequenceOf(refs as object);
  if (!sequence) {
    const hint = refs instanceof Promise ? 'a promise. Await readTrace first' : quote(refs);
    throw new VmError(
      'bad-refs',
      `The references must be a string, a list or a trace from readTrace or workload, not ${hint}.`,
    );
  }
  if (pageSize !== undefined) {
    throw new VmError('bad-option', 'A trace already holds pages. Give pageSize to readTrace instead.');
  }
  withinLimit(sequence.store.length, bound.references, 'references', bound.owner);
  return sequence;
}

/** A short string or list, as its pages' names. */
export function listReferences(
  refs: unknown,
  options: { readonly pageSize?: unknown } = {},
): { page: string; write: boolean }[] {
  const { store, nameOf } = toSequence(refs, options, STEPPED);
  return Array.from(store.words(), (word) => ({ page: nameOf(word >> 1), write: (word & WRITE) !== 0 }));
}
