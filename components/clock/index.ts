import { define } from '../shared/define.js';
import { VmClock } from './clock.js';

define('vm-clock', VmClock);

export { VmClock };

declare global {
  interface HTMLElementTagNameMap {
    'vm-clock': VmClock;
  }
}
