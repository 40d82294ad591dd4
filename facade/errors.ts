export type VmErrorCode =
  | 'bad-option'
  | 'bad-refs'
  | 'bad-trace'
  | 'bad-table'
  | 'bad-script'
  | 'killed'
  | 'limit'
  | 'out-of-memory'
  | 'wasm-unavailable'
  | 'read-failed'
  | 'worker-failed';

/** Every refusal of the package. Programs should test `code`; the message is for people. */
export class VmError extends Error {
  override readonly name = 'VmError';

  constructor(
    readonly code: VmErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** A user's value as a message shows it: text in quotes, and cut if it is long. */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${value.length > 40 ? `${value.slice(0, 40)}…` : value}"`;
  if (Array.isArray(value)) return value.length ? 'a list' : 'an empty list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A count as a message shows it: 10,000. */
export function grouped(count: number): string {
  return count.toLocaleString('en');
}

export function outOfMemoryError(cause?: unknown): VmError {
  return new VmError('out-of-memory', 'There is not enough memory for this job. Try a shorter trace.', {
    cause,
  });
}
