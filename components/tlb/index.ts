import { define } from '../shared/define.js';
import { VmTlb } from './tlb.js';

define('vm-tlb', VmTlb);

export { VmTlb };

declare global {
  interface HTMLElementTagNameMap {
    'vm-tlb': VmTlb;
  }
}
