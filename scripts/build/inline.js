// Puts the WASM binaries and the worker's source inside the JavaScript, so that nothing is fetched.

import { readdirSync, readFileSync } from 'node:fs';
import { Zstd } from '@hpcc-js/wasm-zstd';
import { rollup } from 'rollup';

/** A rollup plugin for the modules `inline:<name>`, whose code `sourceOf` writes. */
function virtual(sourceOf) {
  return {
    name: 'inline',
    resolveId: (id) => (id.startsWith('inline:') ? `\0${id}` : null),
    load: (id) => (id.startsWith('\0inline:') ? sourceOf(id.slice(8)) : null),
  };
}

/** Base64 hides a binary's patterns from a server's gzip, so it is compressed first. */
async function binary(name) {
  const packed = (await Zstd.load()).compress(readFileSync(`build/${name}`), 22);
  return `export default "${Buffer.from(packed).toString('base64')}";`;
}

/** For the modules. The worker is a bundle of its own, which gets the binaries from whoever starts it. */
export function inlineWithWorker(options) {
  return virtual(async (name) => {
    if (name !== 'worker') return binary(name);
    const names = readdirSync('build').filter((file) => file.endsWith('.wasm'));
    const borrowed = virtual((file) => `export default BINARIES[${names.indexOf(file)}];`);
    const bundle = await rollup({ ...options, plugins: [borrowed, ...options.plugins] });
    const { output } = await bundle.generate({ format: 'iife' });
    return `${names.map((file, index) => `import binary${index} from 'inline:${file}';`).join('')}
      const binaries = [${names.map((_, index) => `binary${index}`)}];
      export default () => 'const BINARIES = ' + JSON.stringify(binaries) + ';' + ${JSON.stringify(output[0].code)};`;
  });
}

/**
 * For the script, whose input is `inline:script`. Its worker is the text of its own function, so the facade is there
 * once. The worker's modules come first, and a worker returns before the elements', which need a DOM.
 * A second copy of the script leaves the first in place, since the tags belong to that.
 */
export function inlineAsOwnWorker(worker, elements) {
  const sources = {
    script: `import 'inline:fork'; export * from '${elements}';`,
    fork: `import { serve } from '${worker}'; if (IN_WORKER) RETURN(serve());`,
    worker: 'export default () => `(${BUNDLE})({}, true)`;',
  };
  return {
    ...virtual((name) => sources[name] ?? binary(name)),
    renderChunk: (code) =>
      code
        .replace(
          '(function (exports) {',
          'globalThis.VmElements?.simulate ? globalThis.VmElements : (function BUNDLE(exports, IN_WORKER) {',
        )
        .replace('RETURN(', 'return ('),
  };
}
