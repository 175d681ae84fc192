import { contextIn } from '../events/words/context.ts';
import { eventScope } from '../events/words/scope.ts';
import { isList, isRecord, type Value } from '../game/value.ts';
import { realmOf } from '../mod/events/built.ts';
import type { Mod } from '../mod/model.ts';
import { spotsInLoneName, spotsInRule } from '../mod/uses/in-rule-text.ts';
import { spotsInBinding } from '../mod/uses/in-script.ts';
import { type Spot, targetOf } from '../mod/uses/target.ts';
import { wordIn } from '../rules/context.ts';
import { applySplices } from '../script/span.ts';
import { movedFiles } from './file-diffs.ts';
import type { Rename } from './history.ts';
import type { Input, Inputs } from './inputs.ts';

/** Gives what follows the name through an input's value, whose shape only its editor knows. */
function follower(mod: Mod, { from, to }: Rename, isCode: boolean): (value: Value) => Value {
  const target = targetOf(mod, from);
  const slots = [
    { name: 'place', kind: 'settlement' },
    { name: 'host', kind: 'army' },
  ] as const;
  // With one slot of each kind, every bare word is known, whichever rule the text was typed in.
  const context = contextIn(eventScope(realmOf(mod), slots));
  const respelt = (text: string, spots: readonly Spot[]): string =>
    applySplices(
      text,
      spots.map((spot) => ({ ...spot, text: spot.respell(to) })),
    );
  const follow = (value: Value): Value => {
    if (isList(value)) return value.map(follow);
    if (typeof value === 'string' && isCode) return respelt(value, spotsInBinding(mod, value, target));
    if (typeof value === 'string')
      return value === from ? to : respelt(value, spotsInRule(value, context, target));
    if (!isRecord(value)) return value;
    const followed = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, follow(item)]));
    // A row holds its word and its class apart.
    const { word, value: typed } = value;
    const known = typeof word === 'string' ? wordIn(context, word.replace(/^.*\./, '')) : undefined;
    const type = known?.takes[0] ?? known?.gives;
    return type?.kind === 'class' && typeof typed === 'string'
      ? { ...followed, value: respelt(typed, spotsInLoneName(typed, type, context, target)) }
      : followed;
  };
  return follow;
}

/** Half-built rules and bindings name the class by its new name, and stay with a renamed owner. */
export function inputsAfter(inputs: Inputs, rename: Rename, before: Mod, after: Mod): Inputs {
  if (inputs.byKey.size === 0) return inputs;
  const { from, to } = rename;
  const moves = movedFiles(before.files, after.files);
  const [inRules, inCode] = [follower(before, rename, false), follower(before, rename, true)];
  const carried = [...inputs.byKey.values()].map((input): Input => {
    const { key, owner } = input;
    const value = (key.startsWith('binding') ? inCode : inRules)(input.value as Value);
    if (!owner) return { ...input, value };
    const file = moves.get(owner.file) ?? owner.file;
    const isRenamed = owner.class === from && !after.classes.some(({ name }) => name === from);
    return {
      ...input,
      key: isRenamed ? key.replace(` ${from} `, ` ${to} `) : key.replace(owner.file, () => file),
      owner: { ...owner, file, ...(isRenamed && { class: to }) },
      value,
    };
  });
  return { ...inputs, byKey: new Map(carried.map((input) => [input.key, input])) };
}
