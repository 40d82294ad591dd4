// Small trace files of our own, and the ways in which files get packed and delivered.

import { explain, readTrace } from 'vm-elements/core';

export const bytesOf = (file) => (typeof file === 'string' ? Buffer.from(file) : file);
export const read = (file, options) => readTrace(bytesOf(file), options);

/** A trace's references as one string, such as `7 0:w 1`. */
export function spelled(trace) {
  const steps = explain(trace, { policy: 'fifo', frames: 1 });
  return steps.map(({ page, write }) => (write ? `${page}:w` : page)).join(' ');
}

/** Whole numbers below a bound, the same for the same seed. */
export function seeded(seed) {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * bound);
  };
}

export function streamOf(bytes, nextSize) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(at, (at += nextSize())));
    },
  });
}

/** Each record is an id, or an id and a size. */
export function oracleGeneral(records) {
  const bytes = Buffer.alloc(24 * records.length);
  records.forEach((record, i) => {
    const [id, size = 512] = [record].flat();
    bytes.writeUInt32LE(1000 + i, 24 * i);
    bytes.writeBigUInt64LE(BigInt(id), 24 * i + 4);
    bytes.writeUInt32LE(size, 24 * i + 12);
    bytes.writeBigInt64LE(-1n, 24 * i + 16);
  });
  return bytes;
}

/** A zstd frame of raw blocks, with no checksum. */
export function zstdFrame(file, blockSize = 50) {
  const bytes = bytesOf(file);
  const parts = [Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x38])];
  for (let at = 0; at < bytes.length; at += blockSize) {
    const block = bytes.subarray(at, at + blockSize);
    const header = Buffer.alloc(3);
    header.writeUIntLE((block.length << 3) | Number(at + blockSize >= bytes.length), 0, 3);
    parts.push(header, block);
  }
  return Buffer.concat(parts);
}

const lines = (...texts) => `${texts.join('\n')}\n`;

/** Name, format, file and references. */
export const FIXTURES = [
  [
    'ids',
    'pages',
    lines(7, 0, '07', '*', '3:w', '3w', '18446744073709551615', '18446744073709551614', '0x7'),
    '7 0 7 3:w 3:w 18446744073709551615 18446744073709551614 7',
  ],
  [
    'names',
    'pages',
    lines('/a.html', 'Café', 'café', '/a.html:w', 12, 'user:9'),
    '/a.html Café café /a.html:w 12 user:9',
  ],
  ['accesses first', 'pages', lines('W3', 'R0', 'r3'), '3:w 0 3'],
  ['a reference string', 'pages', lines('Reference string: 7, 0w, (1..2)x2', 'a A.'), '7 0:w 1 2 1 2 a a'],
  [
    'addresses',
    'address',
    lines('0041f7a0 R', '13f5e2c0 W', 'ffffffffffffffff r'),
    '0x41f 0x13f5e:w 0xfffffffffffff',
  ],
  [
    'addresses of digits',
    'address',
    lines('00401000 R', '10002000 W', '00401008 R'),
    '0x401 0x10002:w 0x401',
  ],
  [
    'loads and stores',
    'address',
    lines('s 0x1fffff50 9000', 'l 0x2000 1', 'W 0x1f00'),
    '0x1ffff:w 0x2 0x1:w',
  ],
  [
    'lackey',
    'lackey',
    lines('==7== Lackey', 'I  0401ab70,3', ' S 1ffc,8', ' M 3000,16', ' L 3ff0,16', '==7== '),
    '0x401a 0x1:w 0x2:w 0x3:w 0x3',
  ],
  ['din', 'din', lines('2 408ed4', '0 10019d94 a remark', '3 0', '1 7000', '4 0'), '0x408 0x10019 0x7:w'],
  ['pin', 'pin', lines('0x7f85d3: W 0x7fffc7177908', '0x7f85d7: R 0x2000', '#eof'), '0x7fffc7177:w 0x2'],
  ['arc', 'arc', lines('230027 3 0 0', '5 1 0 1', '230028 2 7 2'), '230027 230028 230029 5 230028 230029'],
  ['csv', 'csv', lines('id,op,page', '1,R,42', '2,write,7', ',,', '3,r,"42"'), '42 7:w 42'],
  ['csv of names', 'csv', lines('note;Key', '"x;\ny";"a ""b"""', 'z; é ', ';É'), 'a "b" é É'],
  ['csv of addresses', 'csv', lines('Address\tR/W', '00001000\tR', '0000a000\tW'), '0x1 0xa:w'],
  [
    'oracle-general',
    'oracle-general',
    oracleGeneral([5, [6, 0], 2n ** 64n - 1n, 2n ** 53n + 1n, 0, 5]),
    '5 18446744073709551615 9007199254740993 0 5',
  ],
].map(([name, format, file, refs]) => ({ name, format, file, refs }));

export const TEXT_FIXTURES = FIXTURES.filter(({ file }) => typeof file === 'string');
