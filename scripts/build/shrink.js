// What keeps dist/vm-elements.js within its budget.

import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { minify } from '@swc/core';

/** esbuild writes a helper into every file that has a decorator. Ours, one to a field, can simply be called. */
const HELPER = /^\s*var __defProp\S* = [^]*?return result;\s*};/gm;
const DECORATION = /__decorateClass\S*\(\[\s*([^]*?)\s*\], (\S+\.prototype, "\w+")\)/g;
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
      const direct = code.replace(HELPER, '').replace(DECORATION, '$1($2)');
      return minify(direct.replace(/^(\s*(?:for \()?)const /gm, '$1let '), {
        compress: { passes: 3 },
        mangle: true,
        format: { asciiOnly: true, comments: false, inlineScript: true },
      });
    },
  };
}
