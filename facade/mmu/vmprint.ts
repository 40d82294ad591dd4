// Reads what vmprint, of the xv6 course's page-table lab, prints. Its lines begin with an index or, in later years, an address.

import { VmError } from '../errors.js';
import { hex, targetOf, word } from './addresses.js';
import { badLine } from './script.js';
import type { PageTable } from './types.js';

const NUMBER = String.raw`((?:0x)?[\da-f]+)`;
const HEAD = new RegExp(String.raw`^\s*page\s*table\s+${NUMBER}`, 'i');
const ENTRY = new RegExp(String.raw`^\s*((?:\.\.\s*)+)${NUMBER}\s*:\s*pte\s+${NUMBER}\s+pa\s+${NUMBER}`, 'i');

/** One year's vmprint worked its addresses out in 32 bits, and so printed the root's entry 255 as if it were 511. */
const SIGN_EXTENDED =
  '0xffffffffc0000000 is entry 511, but xv6 keeps these pages under entry 255, at 0x3fc0000000. They are shown under both.';

const fromHex = (text: string): bigint => word('A number', `0x${text.replace(/^0x/i, '')}`);

export function isVmprint(text: string): boolean {
  return /^\s*(?:page\s*table\s|\.\.)/im.test(text);
}

function disagreement(line: number, pte: bigint, pa: bigint, address: bigint): VmError {
  const hint = pte === address ? ' That pte is the address of the entry: print the entry itself.' : '';
  return badLine(
    line,
    `pte and pa disagree. The pte ${hex(pte)} points at ${hex(targetOf(pte))}, but pa is ${hex(pa)}.${hint}`,
  );
}

/** Other output around the table is passed over. Of several tables, the first counts. */
export function readVmprint(text: string): PageTable {
  const memory = new Map<bigint, bigint>();
  /** The table at each depth, down to the last line's. */
  let path: bigint[] = [];
  const tables = new Set<bigint>();
  const warnings: string[] = [];
  for (const [index, line] of text
    .replaceAll('…', '..')
    .split(/\r\n?|\n/)
    .entries()) {
    const [head, entry] = [HEAD.exec(line), ENTRY.exec(line)];
    if (head && path.length) break;
    if (head) tables.add((path = [fromHex(head[1])])[0]);
    if (head && path[0] % 4096n)
      throw badLine(index + 1, `The root table ${hex(path[0])} is not at the start of a page.`);
    if (!entry && /^\s*\.\./.test(line))
      throw badLine(index + 1, 'Expected an entry such as "..0: pte 0x21fda801 pa 0x87f6a000".');
    if (!entry) continue;
    const depth = entry[1].split('..').length - 1;
    if (path.length === 0)
      throw badLine(index + 1, 'The first line, such as "page table 0x87f6e000", is missing.');
    if (depth > Math.min(path.length, 3))
      throw badLine(index + 1, `This entry is ${depth} deep, and no pointer above it leads to such a table.`);
    const slot = /^\d{1,3}$/.test(entry[2])
      ? BigInt(entry[2])
      : (fromHex(entry[2]) >> BigInt(39 - 9 * depth)) & 511n;
    if (slot > 511n) throw badLine(index + 1, `A table has the indexes 0 to 511, not ${slot}.`);
    const [address, pte, pa] = [path[depth - 1] + 8n * slot, fromHex(entry[3]), fromHex(entry[4])];
    if (targetOf(pte) !== pa) throw disagreement(index + 1, pte, pa, address);
    if ((memory.get(address) ?? pte) !== pte)
      throw badLine(
        index + 1,
        `Entry ${slot} of the table at ${hex(path[depth - 1])} was printed before, with another pte.`,
      );
    memory.set(address, pte);
    if (depth === 1 && entry[2].length > 3 && slot === 511n && !memory.has(path[0] + 8n * 255n)) {
      memory.set(path[0] + 8n * 255n, pte);
      warnings.push(`Line ${index + 1}: ${SIGN_EXTENDED}`);
    }
    path = path.slice(0, depth);
    if (!(pte & 0b1110n) && depth < 3) tables.add(path[path.push(pa) - 1]);
  }
  if (path.length === 0) throw new VmError('bad-table', 'There is no line such as "page table 0x87f6e000".');
  return {
    satp: (8n << 60n) | (path[0] >> 12n),
    memory,
    tables: tables.size,
    bytes: 4096 * tables.size,
    warnings,
  };
}
