import { freeId } from '../../../shared/events/changes.ts';
import { effectKinds } from '../../../shared/events/effect-kinds.ts';
import {
  effectIds,
  type Effect,
  type EffectId,
  type SlotKind,
} from '../../../shared/events/schema/effect.ts';
import { byName, type Parameter } from '../../../shared/events/schema/story.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import type { Choice } from '../../rules/model/choices.ts';

const namedMark = 'run ';

function signature(parameters: readonly Parameter[] = []): string {
  const listed = parameters.map((one) => (one.default ? `${one.name} = ${one.default}` : one.name));
  return listed.length > 0 ? `(${listed.join(', ')})` : '';
}

/** The mod's named effects, and then the built-in ones. */
export function effectChoices({ realm }: Scope): Choice[] {
  const named = (realm.story.effects ?? []).map(({ name, help = '', parameters }) => ({
    value: namedMark + name,
    label: name,
    help: `${help} ${signature(parameters)}`.trim(),
    group: 'Named effects',
  }));
  const builtIn = Object.entries(effectKinds)
    .filter(([id]) => id !== 'run')
    .map(([value, { label, help, group }]) => ({ value, label, help, group }));
  return [...named, ...builtIn];
}

/** The slot that was declared last is the likeliest to be meant. */
function likeliest({ holders }: Scope, kind: SlotKind | Parameter['type'] | 'any'): string | undefined {
  return holders.findLast((holder) => holder.kind === kind)?.name;
}

const starters: Partial<Record<EffectId, Omit<Effect, 'do'>>> = {
  change: { what: 'realm.treasury', by: '100' },
  resource: { name: 'Wood', by: '10' },
  end_chain: { outcome: 'completed' },
  follow_up: { after: '1 month' },
  reschedule: { after: '1 month' },
};

/** For a value of `effectChoices`. Classes, variables and events are left for the user to choose. */
export function newEffect(choice: string, scope: Scope): Effect {
  const id = effectIds.find((one) => one === choice);
  if (!id) {
    const name = choice.slice(namedMark.length);
    const given = (byName(scope.realm.story.effects, name)?.parameters ?? []).flatMap((parameter) => {
      const { type } = parameter;
      const value = type === 'number' ? '1' : type === 'bool' ? 'true' : likeliest(scope, type);
      return parameter.default || value === undefined ? [] : [[parameter.name, value]];
    });
    return { do: 'run', name, with: Object.fromEntries(given) };
  }
  if (id === 'for_each')
    return {
      do: id,
      kind: 'character',
      name: freeId(
        'each',
        [...scope.holders, ...scope.parameters].map(({ name }) => name),
      ),
    };
  const slots = effectKinds[id].keys.flatMap(({ key, input }) => {
    const slot = input.kind === 'slot' ? likeliest(scope, input.of) : undefined;
    return slot === undefined ? [] : [[key, slot]];
  });
  return { do: id, ...Object.fromEntries(slots), ...starters[id] };
}

/** The key that a new effect most needs. */
export function firstWanting(effect: Effect): string | undefined {
  return effectKinds[effect.do].keys.find(({ key, optional }) => !optional && effect[key] === undefined)?.key;
}
