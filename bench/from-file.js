// Our side of the peer section, as docs/traces.md shows it: node from-file.js <file> <policy> <frames>

import { openAsBlob } from 'node:fs';
import { readTrace, simulate } from 'vm-elements/core';

const [file, policy, frames] = process.argv.slice(2);
const trace = await readTrace(await openAsBlob(file));
console.log(JSON.stringify(simulate(trace, { policy, frames: Number(frames) })));
