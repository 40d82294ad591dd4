// Builds one app, with its framework's own compiler: node apps/build.js vue

import { svelte } from '@sveltejs/vite-plugin-svelte';
import vue from '@vitejs/plugin-vue';
import { build } from 'vite';

process.env.NODE_ENV = 'production';

const [name, entry] = process.argv.slice(2);
const isCustomElement = (tag) => tag.startsWith('vm-');
const plugins = {
  vue: [vue({ template: { compilerOptions: { isCustomElement } } })],
  svelte: [svelte({ configFile: false })],
}[name];
const options = { configFile: false, logLevel: 'error', plugins };

await build({
  ...options,
  resolve: { alias: name === 'react-18' ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {} },
  build: {
    outDir: `out/${name}`,
    minify: false,
    rollupOptions: { input: entry, output: { entryFileNames: 'main.js' } },
  },
});
if (plugins)
  await build({ ...options, build: { outDir: `out/${name}-server`, ssr: `apps/${name}/App.${name}` } });
