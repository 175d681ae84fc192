import { shownNumber } from '../../engine/numbers/shown.ts';
import { building } from '../../game/types/building.ts';
import { bridgeOf } from '../../mod/bridge/bridge-state.ts';
import { lookup } from '../../mod/lookup.ts';
import { type ContentClass, isContent, type Mod, type ModClass } from '../../mod/model.ts';
import { methodOf, settingOf, viewOf } from '../../mod/rules.ts';
import { readForm, writeForm } from '../../rules/forms/form-script.ts';
import { callsIn, guarded } from '../../rules/forms/guard.ts';
import { undone } from '../../rules/forms/modifiers.ts';
import { descendants } from '../../script/walk.ts';
import { check } from '../check.ts';
import { isAllSeen, isMould, onType, ownPlace } from '../content-check.ts';
import { classPlace, placeIn } from '../places.ts';
import type { Fix } from '../problem.ts';
import { atMethod } from '../rules/own-methods.ts';
import { built } from './example.ts';
import { type Leftover, leftoverOf } from './leftover.ts';

const leftovers = new WeakMap<ModClass, Leftover | undefined>();

/** A class is read anew when anything that its script calls has changed. */
const leftoverIn = lookup((mod, self: ContentClass) => {
  if (!leftovers.has(self)) leftovers.set(self, leftoverOf(mod, self));
  return leftovers.get(self);
});

/** A base class may leave one of the two methods to its children. */
function isJudged(mod: Mod, self: ModClass): boolean {
  return (!!self.methods['OnAdd'] && !!self.methods['OnRemove']) || !isMould(mod, self);
}

/** Only where both methods are plain modifiers, so that no other script is lost. */
function mirrorFix(mod: Mod, self: ModClass): Fix | undefined {
  const setting = settingOf(mod, self, 'OnRemove', self.name);
  const old = self.methods['OnRemove']?.body;
  const given = readForm(self.methods['OnAdd']?.body ?? '', 'modifiers', settingOf(mod, self, 'OnAdd'));
  if (!('form' in given) || given.form.kind !== 'modifiers' || given.form.modifiers.length === 0)
    return undefined;
  if (!('form' in readForm(old ?? '', 'modifiers', setting))) return undefined;
  const rest = writeForm(old, { kind: 'modifiers', modifiers: undone(given.form.modifiers) }, setting);
  if (rest === undefined) return undefined;
  const { namespace, bindings } = bridgeOf(mod);
  const body = guarded(
    rest,
    callsIn(rest, namespace, bindings),
    namespace,
    methodOf(self, 'OnRemove')?.safeDefault ?? '',
  );
  return {
    title: 'Take back what OnAdd gives',
    edits: [{ kind: 'set-method', class: self.name, method: 'OnRemove', body }],
  };
}

const food = (method: string, change: string): string =>
  `\n  UFUNCTION(BlueprintOverride) void ${method}(APopulationCentre S) { S.Modifiers.FoodProduction ${change}; }`;

export const addRemoveMirror = check({
  code: 'add-remove-mirror',
  severity: 'error',
  when: '`OnRemove` does not leave the settlement as `OnAdd` found it. Both are run at each level, up to 50 and at the highest; script that cannot be run, or rolls dice, passes.',
  fix: 'Writes `OnRemove` from `OnAdd`, where both are plain modifiers.',
  on: 'class-in-mod',
  failing: built('UMill', 'MaxLevel = 3;', food('OnAdd', '+= Level * 0.1f') + food('OnRemove', '-= 0.1f')),
  passing: built(
    'UMill',
    'MaxLevel = 3;',
    food('OnAdd', '+= Level * 0.1f') + food('OnRemove', '+= -Level / 10.0'),
  ),
  run: onType(building, function* (self, mod) {
    if (!self.methods['OnAdd'] && !self.methods['OnRemove']) return;
    const found = isAllSeen(mod, self) && isJudged(mod, self) ? leftoverIn(mod, self) : undefined;
    if (!found) return;
    const own = ownPlace(mod, self, 'OnRemove', 'OnAdd');
    const parent = mod.find(self.ancestors[0] ?? '');
    if (!own && parent && isContent(parent) && isJudged(mod, parent) && leftoverIn(mod, parent)) return;
    const [before, given, after] = found.values.map((value) => shownNumber(Number(value.toFixed(6))));
    const where = found.where ? `, where ${found.where[0]} is ${found.where[1]}` : '';
    const undoing = self.methods['OnRemove']
      ? `OnRemove leaves it at ${after}`
      : 'there is no OnRemove to take it back';
    yield {
      ...(own ?? ownPlace(mod, self, 'MaxLevel') ?? classPlace(mod, self)),
      message: `${self.label} changes a settlement for good. At level ${found.level}${where}, OnAdd takes ${found.fact} from ${before} to ${given}, and ${undoing}.`,
      fix: mirrorFix(mod, self),
    };
  }),
});

const button = (more: string): string =>
  built(
    'UMill',
    '',
    `\n  UFUNCTION(BlueprintOverride) FBuildButtonInfo GetBuildButtonInfo(APopulationCentre S) const { FBuildButtonInfo Info; if (S.Population < 500) { Info.State = EBuildButtonState::GreyedOut; ${more} } return Info; }`,
  );

export const greyNoReason = check({
  code: 'grey-no-reason',
  severity: 'warning',
  when: 'The build button is greyed out with no reason to show.',
  on: 'class',
  failing: button(''),
  passing: button('Info.Reason = FText::FromString("Too few people.");'),
  run: onType(building, function* (self, mod) {
    const method = self.methods['GetBuildButtonInfo'];
    if (method?.class !== self.name) return;
    const nodes = [...descendants(method.node)];
    const greys = nodes.filter((node) => node.kind === 'identifier' && node.name === 'GreyedOut');
    if (greys.length === 0) return;
    const message = `${self.label} greys out its button with no Reason, so players cannot tell what is missing.`;
    const view = viewOf(mod, self, method.name);
    if (view?.kind === 'form' && view.form.kind === 'button') {
      for (const [i, { reason }] of view.form.cases.filter(({ hides }) => !hides).entries()) {
        if (typeof reason !== 'string' || reason.trim() !== '') continue;
        yield { ...placeIn(mod, method.file, greys[i] ?? method.node.name), field: method.name, message };
      }
      return;
    }
    // In other script, any mention of a reason may be the one, and any call of the mod's own may give one.
    const mayGiveOne = nodes.some(
      (node) =>
        (node.kind === 'member' && node.member.text === 'Reason') ||
        (node.kind === 'call' && (node.callee.kind !== 'member' || node.args.length > 0)),
    );
    if (!mayGiveOne) yield { ...atMethod(mod, method), message };
  }),
});
