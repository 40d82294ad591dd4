import { expose, transferHandlers } from 'comlink';
import { VmError } from '../errors.js';
import { Runner } from './runner.js';

/** Makes this thread the worker that remote.ts talks to. */
export function serve(): void {
  // Comlink sends an Error without its own fields, but anything else whole.
  const thrown = transferHandlers.get('throw');
  if (thrown) {
    transferHandlers.set('throw', {
      ...thrown,
      serialize(wrapped) {
        const { value } = wrapped as { value: unknown };
        return thrown.serialize(
          value instanceof VmError ? { value: { code: value.code, message: value.message } } : wrapped,
        );
      },
    });
  }
  expose(new Runner());
  postMessage('ready');
}
