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

const binaryNames = () => readdirSync('build').filter((file) => file.endsWith('.wasm'));

/** Base64 hides a binary's patterns from a server's gzip, so it is compressed first. */
async function packed(name) {
  const bytes = (await Zstd.load()).compress(readFileSync(`build/${name}`), 22);
  return JSON.stringify(Buffer.from(bytes).toString('base64'));
}

const borrowed = (name) => `export default BINARIES[${binaryNames().indexOf(name)}];`;

/** For the modules. The worker is a bundle of its own, which gets the binaries from whoever starts it. */
export function inlineWithWorker(options) {
  return virtual(async (name) => {
    if (name !== 'worker') return `export default ${await packed(name)};`;
    const bundle = await rollup({ ...options, plugins: [virtual(borrowed), ...options.plugins] });
    const { output } = await bundle.generate({ format: 'iife' });
    return `${binaryNames()
      .map((file, index) => `import binary${index} from 'inline:${file}';`)
      .join('')}
      const binaries = [${binaryNames().map((_, index) => `binary${index}`)}];
      export default () => 'const BINARIES = ' + JSON.stringify(binaries) + ';' + ${JSON.stringify(output[0].code)};`;
  });
}

/**
 * For the script, whose input is `inline:script`. Its worker is the text of its own function, so the facade is there
 * once. The worker's modules come first, and a worker returns before the rest, which need a DOM. The binaries are
 * the function's arguments, since gzip does worse when they lie amid the code. A second copy of the script leaves
 * the first in place, because the tags belong to that.
 */
export function inlineAsOwnWorker(worker, modules, entry) {
  const sources = {
    script: `${['inline:fork', ...modules].map((id) => `import ${JSON.stringify(id)};`).join('')} export * from ${JSON.stringify(entry)};`,
    fork: `import { serve } from ${JSON.stringify(worker)}; if (IN_WORKER) RETURN(serve());`,
    worker: 'export default () => `(${BUNDLE})({}, ${JSON.stringify(BINARIES)}, true)`;',
  };
  const head =
    'globalThis.VmElements?.simulate ? globalThis.VmElements : (function BUNDLE(exports, BINARIES, IN_WORKER) {';
  return {
    ...virtual((name) => sources[name] ?? borrowed(name)),
    renderChunk: async (code) =>
      code
        .replace('(function (exports) {', head)
        .replace('RETURN(', 'return (')
        .replace(/\(\{\}\);\s*$/, `({}, [${await Promise.all(binaryNames().map(packed))}]);`),
  };
}
