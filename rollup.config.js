import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify } from 'rollup-plugin-esbuild';
import manifest from './package.json' with { type: 'json' };
import { inline } from './scripts/inline.js';
import { notices } from './scripts/notices.js';

for (const old of ['dist/modules', 'dist/vm-elements.js']) rmSync(old, { recursive: true, force: true });

/** Each entry of package.json's exports is built from the source that its types name. */
const entries = Object.values(manifest.exports)
  .filter((entry) => entry.types)
  .map(({ types, default: file }) => [
    file.replace('./dist/modules/', '').replace('.js', ''),
    types.replace('./dist/types/', '').replace('.d.ts', '.ts'),
  ]);

const compile = () => [esbuild({ target: 'es2022', sourceMap: false }), nodeResolve({ browser: true })];
const treeshake = { moduleSideEffects: (id) => !/node_modules\/(d3-|internmap|fflate)/.test(id) };
const embed = inline({ input: 'facade/worker/main.ts', plugins: [...compile(), minify()], treeshake });
const dependencies = Object.keys(manifest.dependencies);

export default [
  {
    input: Object.fromEntries(entries),
    external: (id) => dependencies.includes(id.split('/')[0]),
    plugins: [embed, ...compile()],
    output: { dir: 'dist/modules', chunkFileNames: 'chunks/[name]-[hash].js', hoistTransitiveImports: false },
  },
  {
    input: 'components/index.ts',
    treeshake,
    plugins: [embed, ...compile(), minify({ legalComments: 'none', charset: 'ascii' }), notices()],
    output: { file: 'dist/vm-elements.js', format: 'iife', name: 'VmElements' },
  },
];
