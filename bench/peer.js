// Whole processes, from file to answer, against libCacheSim's `cachesim`.

import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atLeast, interleaved, mustAgree, report, times, whole } from './measure.js';
import { withFolder } from './scratch.js';
import { asOracleGeneral, asText, FRAMES, scattered } from './zipf.js';

const OURS = fileURLToPath(new URL('from-file.js', import.meta.url));
const THEIR_POLICIES = { lru: 'lru', opt: 'belady' };

/** `type` is what cachesim is told about the file. We recognise it. */
const FILES = {
  'oracle-general': { bytes: asOracleGeneral, type: ['oracleGeneral'] },
  text: { bytes: asText, type: ['txt', '--trace-type-params=obj-id-is-num=1'] },
  'oracle-general, 64-bit ids': { bytes: (ids) => asOracleGeneral(ids, scattered), type: ['oracleGeneral'] },
};

const CASES = [
  { policy: 'lru', file: 'oracle-general', target: 5 },
  { policy: 'opt', file: 'oracle-general', target: 7 },
  { policy: 'lru', file: 'text', target: 12 },
  { policy: 'lru', file: 'oracle-general, 64-bit ids' },
];

/** Node compiles and reads files on other threads. This prefix, where Linux has it, allows one core in all. */
function oneCore() {
  if (process.platform !== 'linux' || spawnSync('taskset', ['--version']).error) return [];
  const [, core] = /Cpus_allowed_list:.*?(\d+)$/m.exec(readFileSync('/proc/self/status', 'utf8'));
  return ['taskset', '--cpu-list', core];
}

const summary = (references, missRatio) => `${missRatio} of ${references}`;

function ours(run, path, { policy }) {
  const { references, faults } = JSON.parse(run(process.execPath, OURS, path, policy, FRAMES));
  return summary(references, (faults / references).toFixed(4));
}

function theirs(run, path, { policy, file }, cachesim) {
  const [type, ...parameters] = FILES[file].type;
  const options = [...parameters, '--ignore-obj-size=1', '--num-thread=1'];
  const output = run(cachesim, path, type, THEIR_POLICIES[policy], FRAMES, ...options);
  const [, references, missRatio] = /(\d+) req, miss ratio (\d\.\d+)/.exec(output) ?? [];
  if (!references) throw new Error(`${cachesim} printed no miss ratio: ${output}`);
  return summary(references, missRatio);
}

export async function peer({ ids, rounds, cachesim }) {
  if (!cachesim) return console.log('\nThe section "peer" needs --cachesim <path>, and is left out.');
  // npm runs scripts in the package's folder, wherever the user was.
  const program = resolve(process.env.INIT_CWD ?? '', cachesim);
  const prefix = oneCore();
  const rows = await withFolder(async (cwd) => {
    const run = (...words) => {
      const [command, ...rest] = [...prefix, ...words].map(String);
      return execFileSync(command, rest, { cwd, encoding: 'utf8', stdio: 'pipe' });
    };
    const rows = [];
    for (const job of CASES) {
      // cachesim runs OPT only on a file whose name has its type in it.
      const path = join(cwd, `zipf.${FILES[job.file].type[0]}`);
      writeFileSync(path, FILES[job.file].bytes(ids), { flush: true });
      const { they, we } = await interleaved(
        { they: () => theirs(run, path, job, program), we: () => ours(run, path, job) },
        rounds,
      );
      const name = `${job.policy.toUpperCase()} from ${job.file}`;
      mustAgree(`The miss ratios of ${name}`, they.result, we.result);
      const ratio = they.ms / we.ms;
      const missRatio = we.result.split(' ')[0];
      rows.push([name, missRatio, whole(they.ms), whole(we.ms), times(ratio), atLeast(ratio, job.target)]);
    }
    return rows;
  });
  report(
    `Whole processes, ${prefix.length ? 'each held to one core' : 'not held to one core (no taskset)'}`,
    ['Job', 'Miss ratio', 'cachesim, ms', 'Ours, ms', 'Faster by', 'Target'],
    rows,
  );
  console.log(
    "\ncachesim's command line uses a larger hash table than suits this trace, which costs it about 1.6 times.",
  );
}
