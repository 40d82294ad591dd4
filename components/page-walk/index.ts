import { define } from '../shared/define.js';
import { VmPageWalk } from './page-walk.js';

define('vm-page-walk', VmPageWalk);

export { VmPageWalk };

declare global {
  interface HTMLElementTagNameMap {
    'vm-page-walk': VmPageWalk;
  }
}
