// What keeps dist/vm-elements.js within its budget.

import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { minify } from '@swc/core';

/** esbuild writes this into every file that has a decorator. */
const HELPER = /^\s*var __defProp\S* = [^]*?var (__decorateClass\S*) = [^]*?return result;\s*};/gm;
const KINDS = [/words|reasons|presets/, /styles|tokens/, /^shared/, /^(?!([\w-]+).\1\.ts)(?!.*index)/];

/** gzip looks back only 32 kB, so like is put beside like. The elements' classes are left to come last. */
export function modulesByKind() {
  const files = readdirSync('components', { recursive: true })
    .filter((file) => /^(?!export).*\.ts$/.test(file))
    .sort();
  return KINDS.flatMap((kind) => files.filter((file) => kind.test(file))).map((file) =>
    resolve('components', file),
  );
}

/** A rollup plugin that minifies the script. */
export function shrink() {
  return {
    name: 'shrink',
    renderChunk(code) {
      let first;
      const once = code.replace(HELPER, (helper, name) =>
        first ? `var ${name} = ${first};` : ((first = name), helper),
      );
      return minify(once.replace(/^(\s*(?:for \()?)const /gm, '$1let '), {
        compress: { passes: 3 },
        mangle: true,
        format: { asciiOnly: true, comments: false, inlineScript: true },
      });
    },
  };
}
