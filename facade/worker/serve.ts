import { connect } from './channel.js';
import { Runner } from './runner.js';
import type { Feeder } from './runner.js';

/** Makes this thread the worker that remote.ts talks to. */
export function serve(): void {
  const runner: Runner = new Runner(connect<Feeder>(self as unknown as Worker, () => runner));
  postMessage('ready');
}
