import type { WorkloadKind } from '../../assembly/protocol.js';
import type { Sequence } from '../traces/trace.js';
import { RefStore } from './ref-store.js';
import { simulators, wordsAt } from './simulator.js';
import type { Address } from './pool.js';
import type { Simulator } from './simulator.js';

/** A workload, in the core's terms. */
export interface WorkloadPlan {
  readonly kind: WorkloadKind;
  readonly pages: number;
  readonly seed: number;
  readonly writeShare: number;
  readonly alpha: number;
  readonly phasePages: number;
  readonly phaseLength: number;
  /** The pages that it uses at one time. */
  readonly spanPages: number;
}

const BATCH = 2 ** 16;

export function newWorkload(core: Simulator, plan: WorkloadPlan): Address {
  const { kind, pages, seed, writeShare, alpha, phasePages, phaseLength } = plan;
  return core.newWorkload(kind, pages, seed, writeShare, alpha, phasePages, phaseLength);
}

export function generate(plan: WorkloadPlan, length: number): Sequence & { writes: number } {
  return simulators.run((core) => {
    const trace = core.newWorkloadTrace(newWorkload(core, plan));
    const batch = core.newWords(Math.min(BATCH, length));
    const store = new RefStore();
    while (store.length < length) {
      const count = Math.min(BATCH, length - store.length);
      core.generate(trace, batch, count);
      store.append(wordsAt(core, batch, count));
    }
    const pages = core.generatedPages(trace);
    const nameOf = namer(wordsAt(core, core.generatedNames(trace), pages).slice());
    return { store, pages, nameOf, writes: core.generatedWrites(trace) };
  });
}

/** Made apart from `generate`, so that the closure does not keep the instance alive. */
function namer(names: Int32Array): Sequence['nameOf'] {
  return (page) => String(names[page]);
}
