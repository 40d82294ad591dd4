import { define } from '../shared/define.js';
import { VmMachine } from './machine.js';

define('vm-machine', VmMachine);

export { VmMachine };

declare global {
  interface HTMLElementTagNameMap {
    'vm-machine': VmMachine;
  }
}
