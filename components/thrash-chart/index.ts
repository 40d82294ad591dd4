import { define } from '../shared/define.js';
import { VmThrashChart } from './thrash-chart.js';

define('vm-thrash-chart', VmThrashChart);

export { VmThrashChart };

declare global {
  interface HTMLElementTagNameMap {
    'vm-thrash-chart': VmThrashChart;
  }
}
