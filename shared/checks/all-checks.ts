import { baselineInvalid, baselineStale } from './baseline/baseline-checks.ts';
import { chainCultureGap, requiresReplaced, upgradeOneWay } from './buildings/chains.ts';
import { buildCycle } from './buildings/cycles.ts';
import { addRemoveMirror, greyNoReason } from './buildings/methods.ts';
import type { Check } from './check.ts';
import {
  afflictionMissing,
  afflictionPermanent,
  diseaseInert,
  mortalityRange,
  portNoSea,
  spawnRange,
} from './diseases/diseases.ts';
import { branchShadowed, weightsInvalid } from './events/branches.ts';
import { chainStuck, timerKeyUnknown } from './events/chains.ts';
import { eventInvalid, eventNoStart, linkDangling, varScope } from './events/faults.ts';
import { eventOrphan, eventSpam } from './events/firing.ts';
import { autoLoop, eventNoExit, pageUnreachable } from './events/flow.ts';
import { costUnguarded, optionsAllGated } from './events/options.ts';
import { snapshotStale } from './events/saved.ts';
import { slotUnbound } from './events/slots.ts';
import { varClash, varNeverRead, varNeverSet } from './events/variables.ts';
import { extensionChecks } from './extension/extension-checks.ts';
import { loadOrderBand, manifestId, manifestVersion } from './manifest/conventions.ts';
import { manifestInvalid, manifestKey, manifestType } from './manifest/shape.ts';
import { neighbourChecks } from './neighbours/neighbour-checks.ts';
import { cultureNeedsPak, groupInconsistent } from './peoples/cultures.ts';
import { religionBonusLarge } from './peoples/religions.ts';
import { bindingMissing, generatedEdited, generatedStale, studioFileInvalid } from './rules/bridge.ts';
import { condConstant, divZero } from './rules/conditions.ts';
import { macroRecursive } from './rules/recursion.ts';
import { wordUndeclared } from './rules/undeclared-words.ts';
import { classDuplicate, classPrefix, ctorName } from './script/class-names.ts';
import {
  enumUnknown,
  intDivision,
  intFraction,
  nameLiteral,
  propType,
  propUnknown,
  refUnknown,
  refWrongType,
  ruleInvalid,
  scriptInvalid,
  scriptNotPreviewed,
} from './script/findings.ts';
import { overrideMarker, overrideSignature } from './script/overrides.ts';
import { baseCycle, baseUnknown } from './script/parents.ts';
import { entryDuplicate, propSetTwice } from './script/repeats.ts';
import { fileUnreadable, syntax } from './script/syntax.ts';
import { ignoreIncomplete } from './silence.ts';
import { conflictOneWay, conflictSelf } from './traits/conflicts.ts';
import {
  gainAlsoRandom,
  gainDisabled,
  traitFlicker,
  traitRegain,
  traitUnobtainable,
} from './traits/gaining.ts';
import {
  applyNoRemove,
  durationUnused,
  honourRange,
  popupPartial,
  tempHeritable,
} from './traits/properties.ts';
import { actionNoEffect, actionNoTradeoff, actionUnused } from './units/actions.ts';
import { unitDominated } from './units/dominance.ts';
import { rangedNoRange, strengthMismatch, unitIncomplete, unitNotRecruitable } from './units/units.ts';
import { groupUnknown, resourceUnknown } from './values/game-names.ts';
import { colourRange, durationOrder, percentSlip, rangeUnit, valueNegative } from './values/numbers.ts';
import { freeContent } from './values/prices.ts';
import { descriptionMissing, nameMissing } from './values/texts.ts';

export interface Subject {
  readonly title: string;
  readonly checks: readonly Check[];
}

export const subjects: readonly Subject[] = [
  {
    title: 'Manifest',
    checks: [manifestInvalid, manifestType, manifestKey, manifestId, manifestVersion, loadOrderBand],
  },
  { title: 'Other mods', checks: neighbourChecks },
  { title: 'Extensions', checks: extensionChecks },
  {
    title: 'Script',
    checks: [
      fileUnreadable,
      syntax,
      scriptInvalid,
      classDuplicate,
      classPrefix,
      baseCycle,
      baseUnknown,
      ctorName,
      propType,
      propUnknown,
      enumUnknown,
      refWrongType,
      refUnknown,
      nameLiteral,
      intFraction,
      intDivision,
      propSetTwice,
      entryDuplicate,
      overrideSignature,
      overrideMarker,
      scriptNotPreviewed,
      ruleInvalid,
      ignoreIncomplete,
    ],
  },
  {
    title: 'Values',
    checks: [
      rangeUnit,
      durationOrder,
      percentSlip,
      valueNegative,
      colourRange,
      resourceUnknown,
      groupUnknown,
      nameMissing,
      descriptionMissing,
    ],
  },
  {
    title: 'Traits',
    checks: [
      conflictSelf,
      conflictOneWay,
      honourRange,
      gainDisabled,
      traitUnobtainable,
      traitFlicker,
      durationUnused,
      tempHeritable,
      applyNoRemove,
      popupPartial,
      gainAlsoRandom,
      traitRegain,
    ],
  },
  {
    title: 'Buildings',
    checks: [
      buildCycle,
      addRemoveMirror,
      upgradeOneWay,
      requiresReplaced,
      chainCultureGap,
      greyNoReason,
      freeContent,
    ],
  },
  {
    title: 'Units and battle actions',
    checks: [
      strengthMismatch,
      unitIncomplete,
      rangedNoRange,
      actionNoTradeoff,
      actionNoEffect,
      actionUnused,
      unitDominated,
      unitNotRecruitable,
    ],
  },
  { title: 'Cultures and religions', checks: [cultureNeedsPak, groupInconsistent, religionBonusLarge] },
  {
    title: 'Diseases',
    checks: [mortalityRange, spawnRange, diseaseInert, afflictionMissing, afflictionPermanent, portNoSea],
  },
  {
    title: 'Rules and bindings',
    checks: [
      macroRecursive,
      condConstant,
      divZero,
      bindingMissing,
      wordUndeclared,
      generatedEdited,
      generatedStale,
      studioFileInvalid,
    ],
  },
  {
    title: 'Events',
    checks: [
      eventInvalid,
      eventNoStart,
      linkDangling,
      slotUnbound,
      varScope,
      eventNoExit,
      autoLoop,
      weightsInvalid,
      pageUnreachable,
      eventOrphan,
      optionsAllGated,
      branchShadowed,
      eventSpam,
      costUnguarded,
      varNeverSet,
      varClash,
      chainStuck,
      timerKeyUnknown,
      snapshotStale,
      varNeverRead,
    ],
  },
  { title: 'Baseline', checks: [baselineInvalid, baselineStale] },
];

export const allChecks: readonly Check[] = subjects.flatMap(({ checks }) => checks);
