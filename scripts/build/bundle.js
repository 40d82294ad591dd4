import { buildSync } from 'esbuild';

/** One entry and its imports, as a minified classic script. `constants` are globals that it may read. */
export function bundle(entry, constants = {}) {
  const options = { entryPoints: [entry], bundle: true, minify: true, write: false, target: 'es2022' };
  const define = Object.fromEntries(
    Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)]),
  );
  // With no tsconfig, the package's name leads to what has been built.
  return buildSync({ ...options, define, tsconfigRaw: {} }).outputFiles[0].text;
}
