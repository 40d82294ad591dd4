import type { Translation } from '../../components/shared/language.js';

export const spanish: Translation = {};
