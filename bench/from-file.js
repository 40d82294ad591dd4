// Our side of the peer section, as docs/traces.md shows it: node from-file.js <file> <policy> <frames>

import { open } from 'node:fs/promises';
import { readTrace, simulate } from 'vm-elements/core';

const [file, policy, frames] = process.argv.slice(2);
const handle = await open(file);
const trace = await readTrace(handle);
await handle.close();
console.log(JSON.stringify(simulate(trace, { policy, frames: Number(frames) })));
