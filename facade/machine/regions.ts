import { onlyKnown, optionsObject, refuse, trueOrFalse, wholeNumber } from '../checks.js';
import { quote, VmError } from '../errors.js';
import { hex, word } from '../mmu/addresses.js';
import type { KernelPort } from '../wasm/kernel.js';
import type { MapOptions } from './types.js';

export const MOST_REGION_PAGES = 2 ** 18;
/** Processes have the lower half of Sv39. */
const USER_PAGES = 2 ** 26;

export const firstPage = ({ address }: MapOptions): number => Number(address >> 12n);

export function aligned(name: string, value: unknown, size: bigint): bigint {
  const address = word(name, value);
  return address % size ? refuse(name, `a multiple of ${size}`, hex(address)) : address;
}

/** The file's number, once `pages` pages from `offset` are known to lie in it. */
export function findFile({ files }: KernelPort, name: unknown, offset: number, pages: number): number {
  const index = files.findIndex((file) => file.name === name);
  if (index < 0) throw new VmError('bad-option', `There is no file ${quote(name)}. Create it first.`);
  if (offset + pages > files[index].pages)
    refuse('offset + pages', `at most the ${files[index].pages} pages of ${quote(name)}`, offset + pages);
  return index;
}

export function checkRegion(options: unknown, others: readonly MapOptions[]): MapOptions {
  const given = optionsObject('map', options);
  onlyKnown('map', given, [
    'address',
    'pages',
    'writable',
    'executable',
    'shared',
    'stack',
    'file',
    'offset',
  ]);
  const flag = (name: string, usual: boolean = false): boolean => trueOrFalse(name, given[name] ?? usual);
  const region = {
    address: aligned('address', given.address, 4096n),
    pages: wholeNumber('pages', given.pages, 1, MOST_REGION_PAGES),
    writable: flag('writable', true),
    executable: flag('executable'),
    shared: flag('shared'),
    stack: flag('stack'),
    file: given.file as string | undefined,
    offset: given.file === undefined ? 0 : wholeNumber('offset', given.offset ?? 0, 0),
  };
  if (region.stack && (region.shared || region.file !== undefined))
    throw new VmError('bad-option', 'A stack is private and has no file.');
  if (firstPage(region) + region.pages > USER_PAGES)
    refuse('The region', 'below 0x4000000000', hex(region.address));
  const from = (each: MapOptions): number => firstPage(each) - Number(each.stack);
  const clash = others.find(
    (other) =>
      from(other) < firstPage(region) + region.pages && from(region) < firstPage(other) + other.pages,
  );
  if (clash)
    throw new VmError(
      'bad-option',
      `The region at ${hex(region.address)} overlaps the one at ${hex(clash.address)}, or a stack's guard page.`,
    );
  return region;
}
