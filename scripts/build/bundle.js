import { buildSync } from 'esbuild';

/** One entry and its imports, as a minified classic script. */
export function bundle(entry) {
  const options = { entryPoints: [entry], bundle: true, minify: true, write: false, target: 'es2022' };
  return buildSync(options).outputFiles[0].text;
}
