// Tells files that are not trace text by their first bytes.

import { RECORD_BYTES } from '../../assembly/traces/protocol.js';
import { byteString, littleEndian } from './bytes.js';
import { badTrace } from './refusals.js';

const UNPACK = 'Unpack it first. Only gzip and zstd, around one file, are read as they are.';

/* eslint-disable no-control-regex -- magic numbers are made of them */
const FOREIGN: readonly (readonly [magic: RegExp, what: string, advice?: string])[] = [
  [/^\x89PNG/, 'a PNG image'],
  [/^\xff\xd8\xff[\xdb-\xfe]/, 'a JPEG image'],
  [/^GIF8[79]a/, 'a GIF image'],
  [/^%PDF-/, 'a PDF document', 'Copy the references out of it as text.'],
  [
    /^PK(?:\x03\x04|\x05\x06)/,
    'a zip archive or an Office file such as xlsx',
    'Unpack it, or save the sheet as CSV.',
  ],
  [/^\xd0\xcf\x11\xe0/, 'an Office file such as xls', 'Save the sheet as CSV.'],
  [/^\x7fELF/, 'an ELF program', 'Record a trace of it with valgrind --tool=lackey --trace-mem=yes.'],
  [/^BZh[1-9](?:1AY|\x17rE)/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7z archive', UNPACK],
  [/^[^]{257}ustar[\0 ]/, 'a tar archive', UNPACK],
  [/^(?:\x1f\x8b\x08|\x28\xb5\x2f\xfd)/, 'an archive inside an archive', 'Unpack it once.'],
  [/^(?:\xff\xfe\0\0[^]\0\0\0[^]\0\0\0|\0\0\xfe\xff\0\0\0)/, 'UTF-32 text', 'Save it as UTF-8.'],
  [/^\s*<(?:!doctype html|!--|html|head|body)/i, 'an HTML page', 'If it was downloaded, get the raw file.'],
  [/^\s*<(?:\?xml|svg)/, 'an XML document'],
  [/^\{\\rtf/, 'an RTF document', 'Save it as plain text.'],
  [/^[\s[]*\{\s*"[^"]*"\s*:/, 'JSON', 'Write one page a line, or CSV.'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Get the file itself with git lfs pull.'],
];
/* eslint-enable no-control-regex */

/** Refuses the kinds of file that people pick by mistake, by name. */
export function refuseForeign(head: Uint8Array): void {
  const start = byteString(head.subarray(0, 512));
  for (const [magic, what, advice = ''] of FOREIGN) {
    if (magic.test(start)) badTrace(`The file is ${what}, not a trace. ${advice}`.trim());
  }
}

/** The format has no header. But its time runs forward, and its `next` is a position or its sizes repeat. */
export function looksLikeOracleGeneral(head: Uint8Array): boolean {
  const records = Math.min(1000, Math.floor(head.length / RECORD_BYTES));
  const field = (at: number): number[] =>
    Array.from({ length: records }, (_, i) => littleEndian(head, i * RECORD_BYTES + at, 4));
  const [times, sizes, nextHighs] = [field(0), field(12), field(20)];
  const backward = times.filter((time, i) => time < times[i - 1]).length;
  const positions = nextHighs.every((high) => high < 256 || high === 2 ** 31 - 1 || high === 2 ** 32 - 1);
  return records > 0 && backward <= records / 4 && (positions || new Set(sizes).size <= records / 4);
}
