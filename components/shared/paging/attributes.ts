import type { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { PolicyEntry } from '../../../facade/paging/catalogue.js';
import type { PolicyOptions, TieBreak } from '../../../facade/paging/options.js';
import { flag, numeric, text } from '../attributes.js';

/** Every policy's options, as properties. */
export interface PolicyAttributes {
  tieBreak?: TieBreak;
  seed?: number;
  useBitOnLoad?: boolean;
  keepCounts?: boolean;
  variant?: 'two-pass' | 'clean-on-sweep';
  spread?: number;
  chances?: number;
  dirtyChances?: number;
  bits?: number;
  tick?: number;
  tau?: number;
  promoteAfter?: number;
}

// TypeScript demands exactly this signature of a mixin's base.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Class<T> = abstract new (...input: any[]) => T;

export function withPolicyAttributes<T extends Class<LitElement>>(Base: T): T & Class<PolicyAttributes> {
  abstract class PolicyElement extends Base {
    /** Which of several equally good victims leaves. */
    @property(text('tie-break')) tieBreak?: TieBreak = undefined;

    /** Seeds every random choice. */
    @property(numeric('seed')) seed?: number = undefined;

    /** Whether the clock family loads a page with its use bit set. Default true. */
    @property(flag('use-bit-on-load')) useBitOnLoad?: boolean = undefined;

    /** Whether LFU's and MFU's counts survive eviction. */
    @property(flag('keep-counts')) keepCounts?: boolean = undefined;

    /** How the enhanced clock treats dirty pages. */
    @property(text('variant')) variant?: 'two-pass' | 'clean-on-sweep' = undefined;

    /** The frames between the two hands. */
    @property(numeric('spread')) spread?: number = undefined;

    /** Nth chance's N. */
    @property(numeric('chances')) chances?: number = undefined;

    /** Nth chance's N for a dirty page. */
    @property(numeric('dirty-chances')) dirtyChances?: number = undefined;

    /** The width of GCLOCK's or aging's counter. */
    @property(numeric('bits')) bits?: number = undefined;

    /** The references from one timer interrupt to the next. */
    @property(numeric('tick')) tick?: number = undefined;

    /** The age past which a page has left the working set. */
    @property(numeric('tau')) tau?: number = undefined;

    /** The hits that move a page to S3-FIFO's main queue. */
    @property(numeric('promote-after')) promoteAfter?: number = undefined;
  }
  return PolicyElement;
}

export function policyInputs(element: PolicyAttributes): unknown[] {
  const {
    tieBreak,
    seed,
    useBitOnLoad,
    keepCounts,
    variant,
    spread,
    chances,
    dirtyChances,
    bits,
    tick,
    tau,
    promoteAfter,
  } = element;
  return [
    tieBreak,
    seed,
    useBitOnLoad,
    keepCounts,
    variant,
    spread,
    chances,
    dirtyChances,
    bits,
    tick,
    tau,
    promoteAfter,
  ];
}

/** The options that apply to `policy`. The others wait, in case the learner switches. */
export function policyOptions(element: PolicyAttributes, policy: PolicyEntry): PolicyOptions {
  const own = Object.fromEntries(policy.options.map(({ name }) => [name, element[name]]));
  return { policy: policy.name, tieBreak: element.tieBreak, seed: element.seed, ...own };
}
