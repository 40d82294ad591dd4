// vm-elements/es registers Spanish, for elements whose `lang` is `es`. It is machine-translated.

import { registerLanguage } from '../../components/shared/language.js';
import { spanish } from './dictionary.js';

registerLanguage('es', spanish);
