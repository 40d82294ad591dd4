import { define } from '../shared/define.js';
import { VmAmat } from './amat.js';

define('vm-amat', VmAmat);

export { VmAmat };

declare global {
  interface HTMLElementTagNameMap {
    'vm-amat': VmAmat;
  }
}
