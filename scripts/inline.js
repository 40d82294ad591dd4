import { readFile } from 'node:fs/promises';
import { rollup } from 'rollup';

/** A rollup plugin for the modules `inline:<name>`, whose default exports `expressionFor` writes. */
function virtual(expressionFor) {
  return {
    name: 'inline',
    resolveId: (id) => (id.startsWith('inline:') ? `\0${id}` : null),
    load: async (id) =>
      id.startsWith('\0inline:') ? `export default ${await expressionFor(id.slice(8))};` : null,
  };
}

/** The worker gets the binaries from whoever starts it, so that a bundle carries them once. */
async function bundleWorker(options) {
  const borrowed = virtual((name) => `BINARIES[${JSON.stringify(name)}]`);
  const bundle = await rollup({ ...options, plugins: [borrowed, ...options.plugins] });
  const { output } = await bundle.generate({ format: 'iife' });
  return output[0].code;
}

/** Puts the WASM binaries and the worker's source inside the JavaScript, so that nothing is fetched. */
export function inline(workerOptions) {
  let worker;
  return virtual(async (name) => {
    if (name === 'worker') return JSON.stringify(await (worker ??= bundleWorker(workerOptions)));
    return JSON.stringify(await readFile(`build/${name}`, 'base64'));
  });
}
