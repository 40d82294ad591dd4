// The worker. The build makes a classic script of it, which remote.ts starts from a blob.

import { expose, transferHandlers } from 'comlink';
import { VmError } from '../errors.js';
import { Runner } from './runner.js';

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
