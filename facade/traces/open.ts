// Takes the wrappings off a source: the archive, then the encoding.

import { VmError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { looksLikeOracleGeneral, refuseForeign } from './binary.js';
import { ByteQueue, byteString } from './bytes.js';
import type { Chunks } from './bytes.js';
import { encodingOf, toUtf8 } from './encoding.js';
import { gunzip } from './gzip.js';
import { badTrace } from './refusals.js';
import { SAMPLE_BYTES, takeSample } from './sample.js';
import type { Sample } from './sample.js';
import type { Source } from './source.js';
import type { Trace, TraceFormat } from './trace.js';
import { isZstd, unzstd } from './zstd.js';

export interface Contents {
  readonly compression: Trace['compression'];
  /** UTF-8 text, or the records of oracle-general. */
  readonly bytes: ByteQueue;
  /** Only for text. */
  readonly sample?: Sample;
}

function checkSize(bytes: number): void {
  if (bytes <= LIMITS.unpackedBytes) return;
  const most = `${LIMITS.unpackedBytes / 2 ** 30} GiB`;
  throw new VmError('limit', `A trace can have at most ${most} when unpacked, and this file has more.`);
}

async function* unpacked(
  source: Source,
  packed: ByteQueue,
  compression: Trace['compression'],
  partial: boolean,
): Chunks {
  const chunks = compression ? (compression === 'gzip' ? gunzip : unzstd)(packed) : packed;
  let size = 0;
  try {
    for await (const chunk of chunks) {
      checkSize((size += chunk.length));
      await source.breathe();
      yield chunk;
    }
  } catch (error) {
    if (!(partial && size && error instanceof VmError && error.code === 'bad-trace')) throw error;
  }
}

function checkBinary(head: Uint8Array, format?: TraceFormat): void {
  if (format === 'oracle-general') return;
  if (format)
    badTrace(`The file is binary, but the format ${format} is text. Leave out format to have it recognised.`);
  if (looksLikeOracleGeneral(head)) return;
  badTrace(
    'The file is binary, and not a trace of a known format. If it has the 24-byte records of libCacheSim, set format to "oracle-general".',
  );
}

/** A `partial` source is only the start of a file, so its archive may stop short. */
export async function open(
  source: Source,
  format: TraceFormat | undefined,
  partial = false,
): Promise<Contents> {
  checkSize(source.size ?? 0);
  const packed = new ByteQueue(source.chunks());
  const magic = await packed.peek(4);
  const compression = byteString(magic).startsWith('\x1f\x8b\x08')
    ? 'gzip'
    : isZstd(magic)
      ? 'zstd'
      : undefined;
  const plain = new ByteQueue(unpacked(source, packed, compression, partial));
  const head = await plain.peek(SAMPLE_BYTES);
  if (!head.length) badTrace(`The file is empty${compression ? ' when unpacked' : ''}.`);
  refuseForeign(head);
  const encoding = encodingOf(head);
  if (!encoding) {
    checkBinary(head, format);
    return { compression, bytes: plain };
  }
  if (format === 'oracle-general') {
    badTrace(
      'The file is text, but the format oracle-general is binary. Leave out format to have it recognised.',
    );
  }
  const bytes = encoding === 'utf-8' ? plain : new ByteQueue(toUtf8(plain, encoding));
  const sample = await takeSample(bytes);
  refuseForeign(sample.bytes);
  return { compression, bytes, sample };
}
