// Files for <vm-trace-lab>, and ways to give it one.

import { frame, until } from './harness.js';

export const DEMO = '/demo/traces/matrix.lackey.gz';
export const BELADY = new File(['1\n2\n3\n4\n1\n2\n5\n1\n2\n3\n4\n5\n'], 'belady.txt');

export async function drop({ element }, file) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(file);
  element.dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  await frame();
}

export const read = (widget, format) => until(() => widget.element.result?.trace.format === format);
