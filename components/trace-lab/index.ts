import { define } from '../shared/define.js';
import { VmTraceLab } from './trace-lab.js';

define('vm-trace-lab', VmTraceLab);

export { VmTraceLab };

declare global {
  interface HTMLElementTagNameMap {
    'vm-trace-lab': VmTraceLab;
  }
}
