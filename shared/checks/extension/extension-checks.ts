import type { Check } from '../check.ts';

export const extensionChecks: readonly Check[] = [];
