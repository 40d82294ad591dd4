import source from 'inline:worker';

let url: string | undefined;

/**
 * Starts the worker, or gives nothing where the host forbids it. A classic script in a blob is the
 * one kind that runs from file:// and in a sandboxed frame. A refusal may be thrown or fired.
 */
export function spawn(): Promise<Worker | undefined> {
  return new Promise((resolve) => {
    try {
      url ??= URL.createObjectURL(new Blob([source()], { type: 'text/javascript' }));
      const worker = new Worker(url, { name: 'vm-elements' });
      worker.onmessage = (): void => resolve(worker);
      worker.onerror = (event): void => {
        event.preventDefault();
        resolve(undefined);
      };
    } catch {
      resolve(undefined);
    }
  });
}
