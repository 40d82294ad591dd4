// dist/vm-elements.es.js, which follows dist/vm-elements.js in a page.

import type * as Package from '../../components/index.js';
import { spanish } from './dictionary.js';

declare const VmElements: typeof Package;

VmElements.registerLanguage('es', spanish);
