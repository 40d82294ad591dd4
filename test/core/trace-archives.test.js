import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { bytesOf, FIXTURES, read, seeded, spelled, zstdFrame } from '../support/traces.js';

const SKIPPABLE = Buffer.from([0x50, 0x2a, 0x4d, 0x18, 2, 0, 0, 0, 9, 9]);
const DAMAGED = { code: 'bad-trace', message: expect.stringContaining('truncated or corrupt') };

const TEXT = Array.from({ length: 303 }, (_, i) => `${(i * i) % 23}\n`).join('');
/** TEXT, packed by the zstd program, with its checksum. */
const ZSTD = Buffer.from(
  'KLUv/QRY5QEAFAMwCjEKNAo5CjE2CjIKMTMKMwoxOAoxMgo4CjYKNgoxOAozCjEzCjIKMTYKOQo0CjEKAgAbZVVBtyUPyUAQSA==',
  'base64',
);

describe.each([
  ['gzip', (bytes) => gzipSync(bytes)],
  ['zstd', (bytes) => Buffer.concat([SKIPPABLE, zstdFrame(bytes)])],
])('%s', (compression, pack) => {
  test.each(FIXTURES)('around $name, in one member or two', async ({ format, file, refs }) => {
    const bytes = bytesOf(file);
    for (const members of [[bytes], [bytes.subarray(0, 5), bytes.subarray(5)]]) {
      const trace = await read(Buffer.concat(members.map(pack)));
      expect({ ...trace, refs: spelled(trace) }).toMatchObject({ format, compression, refs });
    }
  });
});

describe.each([
  ['gzip', gzipSync(TEXT)],
  ['zstd', ZSTD],
])('a %s archive', (_, archive) => {
  const twice = Buffer.concat([archive, archive]);

  test('that is cut anywhere inside a member is refused', async () => {
    for (let length = 4; length < twice.length; length++) {
      if (length !== archive.length)
        await expect(read(twice.subarray(0, length))).rejects.toMatchObject(DAMAGED);
    }
  });

  test('with a wrong bit is refused or unharmed', async () => {
    const refs = spelled(await read(twice));
    expect(refs).toBe((TEXT + TEXT).trim().replaceAll('\n', ' '));
    for (let at = 4; at < twice.length; at++) {
      const copy = Buffer.from(twice);
      copy[at] ^= 1 << (at % 8);
      expect([refs, 'bad-trace']).toContain(await read(copy).then(spelled, (error) => error.code));
    }
  });
});

test('gzip members may end anywhere, and be empty', async () => {
  const random = seeded(3);
  // Around the end of the first piece that the decoder gets.
  for (let size = 475; size < 515; size++) {
    const first = gzipSync('1\n'.padEnd(size), { level: 0 });
    const second = gzipSync(Array.from({ length: 3000 }, () => `${random(1e6)}\n`).join(''));
    expect(await read(Buffer.concat([first, gzipSync(''), second]))).toMatchObject({ references: 3001 });
  }
});

test('a zstd window that the decoder cannot hold is refused', async () => {
  const frame = zstdFrame('1\n2\n');
  frame[5] = 20 << 3;
  await expect(read(frame)).rejects.toThrow(/--long/);
});
