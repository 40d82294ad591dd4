import { define } from '../shared/define.js';
import { VmReplacement } from './replacement.js';

define('vm-replacement', VmReplacement);

export { VmReplacement };

declare global {
  interface HTMLElementTagNameMap {
    'vm-replacement': VmReplacement;
  }
}
