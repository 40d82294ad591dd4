import { define } from '../shared/define.js';
import { VmFaultCurve } from './fault-curve.js';

define('vm-fault-curve', VmFaultCurve);

export { VmFaultCurve };

declare global {
  interface HTMLElementTagNameMap {
    'vm-fault-curve': VmFaultCurve;
  }
}
