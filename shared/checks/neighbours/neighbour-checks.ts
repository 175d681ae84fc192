import type { Check } from '../check.ts';
import { depBroken, depCycle, depIncompatible, depLoadOrder, depMissing } from './dependencies.ts';
import { installationUnreadable } from './installation.ts';
import { nameClash } from './names.ts';
import { depUndeclared } from './undeclared.ts';

export const neighbourChecks: readonly Check[] = [
  depCycle,
  depIncompatible,
  depMissing,
  depLoadOrder,
  depUndeclared,
  depBroken,
  nameClash,
  installationUnreadable,
];
