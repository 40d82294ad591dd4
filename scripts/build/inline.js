// Puts the WASM binaries and the worker's source inside the JavaScript, so that nothing is fetched.

import { readFileSync } from 'node:fs';
import { Zstd } from '@hpcc-js/wasm-zstd';
import binaryen from 'assemblyscript/binaryen';
import { rollup } from 'rollup';

/** A rollup plugin for the modules `inline:<name>`, whose code `sourceOf` writes. */
function virtual(sourceOf) {
  return {
    name: 'inline',
    resolveId: (id) => (id.startsWith('inline:') ? `\0${id}` : null),
    load: (id) => (id.startsWith('\0inline:') ? sourceOf(id.slice(8)) : null),
  };
}

const BINARIES = ['reader.wasm', 'simulator.wasm'];
const built = (name) => readFileSync(`build/${name}`);

/** The simulator with only the exports whose names match, and the code that they reach. */
function cut(wanted) {
  const module = binaryen.readBinary(built('simulator.wasm'));
  module.setFeatures(binaryen.Features.All);
  for (let index = module.getNumExports(); index--;) {
    const { name } = binaryen.getExportInfo(module.getExportByIndex(index));
    if (!wanted.test(name)) module.removeExport(name);
  }
  module.runPasses(['remove-unused-module-elements']);
  return module.emitBinary();
}

/** In the modules the kernel is a binary of its own, so that only a bundle with the machine carries it. */
const CUTS = {
  'simulator.wasm': /^(?!kernel)/,
  'kernel.wasm': /^(?:kernel.*|memory|mark|release|newWords|newSettings|setSetting)$/,
};

/** Base64 hides a binary's patterns from a server's gzip, so it is compressed first. */
async function packed(bytes) {
  return JSON.stringify(Buffer.from((await Zstd.load()).compress(bytes, 22)).toString('base64'));
}

const borrowed = (name) =>
  `export default BINARIES[${BINARIES.indexOf(name.replace('kernel', 'simulator'))}];`;

/** For the modules. The worker is a bundle of its own, which gets the binaries from whoever starts it. */
export function inlineWithWorker(options) {
  return virtual(async (name) => {
    if (name !== 'worker')
      return `export default ${await packed(name in CUTS ? cut(CUTS[name]) : built(name))};`;
    const bundle = await rollup({ ...options, plugins: [virtual(borrowed), ...options.plugins] });
    const { output } = await bundle.generate({ format: 'iife' });
    return `${BINARIES.map((file, index) => `import binary${index} from 'inline:${file}';`).join('')}
      const binaries = [${BINARIES.map((_, index) => `binary${index}`)}];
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
        .replace(/\(\{\}\);\s*$/, `({}, [${await Promise.all(BINARIES.map(built).map(packed))}]);`),
  };
}
