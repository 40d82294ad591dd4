import { Problem } from '../../assembly/traces/protocol.js';
import { grouped, quote, VmError } from '../errors.js';
import { LIMITS } from '../limits.js';
import { whyNoPage } from '../refs/tokens.js';
import { decodeText } from './encoding.js';

export function badTrace(message: string, cause?: unknown): never {
  throw new VmError('bad-trace', message, cause === undefined ? undefined : { cause });
}

export function damaged(archive: string, cause?: unknown): never {
  badTrace(`The ${archive} archive is truncated or corrupt. Download it or pack it again.`, cause);
}

/** A line or a token and its place, as a message shows them. */
export function placed(text: string, line: number): string {
  return `${quote(text)} on line ${grouped(line)}`;
}

export function refuseScanned(problem: Problem, token: Uint8Array, line: number): never {
  const text = decodeText(token.subarray(0, 200), true);
  const subject = placed(text, line);
  if (problem === Problem.LongToken) {
    const most = `${LIMITS.tokenBytes / 1024} KiB`;
    throw new VmError('limit', `A token in a trace can have at most ${most}. ${subject} is longer.`);
  }
  if (problem === Problem.MixedBases) {
    badTrace(`${subject} is hex, but the addresses above it look decimal. Write hex addresses with 0x.`);
  }
  if (/\de\+\d/i.test(text)) {
    badTrace(`${subject} has lost digits, as long ids do in a spreadsheet. Save the column as text.`);
  }
  if (/\.\.|[()]/.test(text)) {
    badTrace(
      `${subject} is a range or a repeat, which only a short reference string can have. Write it out.`,
    );
  }
  badTrace(`${subject} ${whyNoPage(text)}`);
}
