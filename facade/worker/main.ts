// The worker of the module build, which makes a classic script of it.

import { serve } from './serve.js';

serve();
