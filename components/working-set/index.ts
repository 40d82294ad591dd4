import { define } from '../shared/define.js';
import { VmWorkingSet } from './working-set.js';

define('vm-working-set', VmWorkingSet);

export { VmWorkingSet };

declare global {
  interface HTMLElementTagNameMap {
    'vm-working-set': VmWorkingSet;
  }
}
