import { SteppingElement } from '../stepping.js';
import type { Stepped } from '../stepping.js';
import { withPolicyAttributes } from './attributes.js';

/** An element that steps through a run in which a replacement policy has a part. */
export abstract class PolicySteppingElement<Model extends Stepped> extends withPolicyAttributes(
  SteppingElement,
)<Model> {}
