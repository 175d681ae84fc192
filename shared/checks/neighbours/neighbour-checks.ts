import type { Check } from '../check.ts';

export const neighbourChecks: readonly Check[] = [];
