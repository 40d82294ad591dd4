// What Linux says about a Chromium's processes. Workers are threads of their tab's process.

import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export async function processesOf(browser) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.map(({ id }) => id);
}

/** A file of /proc, or nothing if the process has ended. */
function read(pid, file) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

/** `field` is VmRSS for what is resident now, or VmHWM for the most that ever was. */
export function megabytes(pid, field) {
  const [, kibibytes = 0] = new RegExp(`${field}:\\s*(\\d+)`).exec(read(pid, 'status')) ?? [];
  return (kibibytes * 1024) / 1e6;
}

const TICK_MS = 10;
const QUIET_MS = 100;

function cpuMs(pid) {
  const [user = 0, system = 0] = read(pid, 'stat').split(') ').at(-1).split(' ').slice(11);
  return (Number(user) + Number(system)) * TICK_MS;
}

/** The start of the first 100 ms in which the process uses at most a fifth of a core. */
export async function fallsQuiet(pid) {
  for (const samples = []; ; await sleep(TICK_MS)) {
    const now = { time: performance.now(), cpu: cpuMs(pid) };
    samples.push(now);
    const start = samples.findLast(({ time }) => now.time - time >= QUIET_MS);
    if (start && now.cpu - start.cpu <= QUIET_MS / 5) return start.time;
  }
}
