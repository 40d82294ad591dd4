import { define } from '../shared/define.js';
import { VmBelady } from './belady.js';

define('vm-belady', VmBelady);

export { VmBelady };

declare global {
  interface HTMLElementTagNameMap {
    'vm-belady': VmBelady;
  }
}
