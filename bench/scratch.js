import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives `job` an empty folder for trace files, and removes it afterwards. */
export async function withFolder(job) {
  const folder = await mkdtemp(join(tmpdir(), 'vm-elements-bench-'));
  try {
    return await job(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}
