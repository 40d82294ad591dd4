import { Gunzip } from 'fflate';
import { ChecksumKind } from '../../assembly/traces/protocol.js';
import { Checksum } from '../wasm/checksum.js';
import { joined, littleEndian } from './bytes.js';
import type { ByteQueue, Chunks } from './bytes.js';
import { damaged } from './refusals.js';

/** Deflate can expand a thousandfold, so only a small piece is sure to be a short step. */
const PIECE = 4096;
/** The piece at the start, and for as long as the data expands more than this many times. */
const DENSE_PIECE = 512;
const DENSE_RATIO = 64;
/** A member ends with the CRC-32 and the length of its data. */
const TRAILER = 8;
const SHORTEST_MEMBER = 20;
const LONGEST_HEADER = 2 ** 18;

/**
 * Unpacks every member and checks its trailer. `DecompressionStream` cannot do it: Chromium's fails
 * after the first member, and does not say where that ended.
 */
export async function* gunzip(packed: ByteQueue): Chunks {
  const checksum = new Checksum(ChecksumKind.Crc32);
  const output: Uint8Array[] = [];
  let length = 0;
  /** The input up to `offset`, from far enough back to hold a trailer that is not yet checked. */
  let recent: Uint8Array = new Uint8Array(0);
  let offset = 0;
  let memberStart = 0;

  const checkTrailerBefore = (end: number): void => {
    if (end - memberStart < SHORTEST_MEMBER) damaged('gzip');
    memberStart = end;
    const at = recent.length - (offset - end) - TRAILER;
    const [sum, size] = [littleEndian(recent, at, 4), littleEndian(recent, at + 4, 4)];
    if (sum !== checksum.finish() || size !== length % 2 ** 32) damaged('gzip');
    length = 0;
  };
  const decoder = new Gunzip((bytes) => {
    checksum.add(bytes);
    length += bytes.length;
    output.push(bytes);
  });
  decoder.onmember = checkTrailerBefore;

  for (let last = false, size = DENSE_PIECE; !last;) {
    const piece = await packed.take(size);
    last = piece.length < size;
    recent = joined(recent, piece);
    offset += piece.length;
    try {
      decoder.push(piece, last);
    } catch (cause) {
      damaged('gzip', cause);
    }
    // The decoder is silent only between members.
    if (output.length) recent = recent.subarray(-PIECE - TRAILER);
    else if (recent.length > LONGEST_HEADER) damaged('gzip');
    const gained = output.reduce((sum, bytes) => sum + bytes.length, 0);
    size = gained > DENSE_RATIO * piece.length ? DENSE_PIECE : PIECE;
    yield* output.splice(0);
  }
  checkTrailerBefore(offset);
}
