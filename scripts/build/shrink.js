import { minify } from 'terser';

/** esbuild writes this into every file that has a decorator. */
const HELPER = /^\s*var __defProp\S* = [^]*?var (__decorateClass\S*) = [^]*?return result;\s*};/gm;

/** A rollup plugin that minifies the script. */
export function shrink() {
  return {
    name: 'shrink',
    renderChunk(code) {
      let first;
      const once = code.replace(HELPER, (helper, name) =>
        first ? `var ${name} = ${first};` : ((first = name), helper),
      );
      return minify(once, {
        ecma: 2022,
        compress: { passes: 2 },
        format: { ascii_only: true, comments: false },
      });
    },
  };
}
