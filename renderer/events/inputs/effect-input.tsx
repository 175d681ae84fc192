import type { ReactElement } from 'react';
import type { EffectKey } from '../../../shared/events/effect-kinds.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import { slotKinds, type Effect } from '../../../shared/events/schema/effect.ts';
import { byName, type Parameter } from '../../../shared/events/schema/story.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { cellNamed } from '../../../shared/events/words/variables.ts';
import { otherClass } from '../../rules/rows/clause-inputs.tsx';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { ConditionField } from './condition-field.tsx';
import { editsAt } from './edits-at.ts';
import type { PlainProps, ScopedProps } from './field.tsx';
import { loopNameFault } from './name-faults.ts';
import {
  classChoices,
  ClassesField,
  ClassField,
  FollowUpField,
  PickField,
  SlotField,
} from './pick-fields.tsx';
import { ChoiceField, FlagField, NameField, outcomes } from './plain-fields.tsx';
import { renameLoop } from './rename-slot.ts';
import { TextField } from './text-field.tsx';
import { ValueField } from './value-field.tsx';
import { VariableField } from './variable-field.tsx';

function ResourceField(props: PlainProps): ReactElement {
  const names = useMod().profile.names['resources']?.names ?? [];
  return (
    <PickField
      {...props}
      choices={names.map((name) => ({ value: name, label: name }))}
      asTyped={(typed) =>
        typed === '' ? undefined : { value: typed, label: typed, help: 'Another resource.' }
      }
    />
  );
}

/** An argument of a named rule, or a parameter's default. `usual` is what stands in while it is empty. */
export function ArgumentField(
  props: ScopedProps & { readonly type: Parameter['type']; readonly usual: string | undefined },
): ReactElement {
  const { type, usual, ...field } = props;
  if (type === 'number' || type === 'bool')
    return <ValueField {...field} isTruth={type === 'bool'} placeholder={usual} />;
  if (type !== 'trait') return <SlotField {...field} of={type} none={usual} />;
  const { at, label, help, scope } = field;
  const choices = [
    ...(usual === undefined ? [] : [{ value: '', label: usual }]),
    ...scope.parameters
      .filter((one) => one.type === type)
      .map(({ name }) => ({ value: name, label: name, help: 'A parameter.' })),
    ...classChoices(scope.realm, 'UTrait'),
  ];
  return <PickField {...{ at, label, help, choices }} asTyped={otherClass} />;
}

interface EffectInputProps {
  readonly effect: Effect;
  /** Of the effect. */
  readonly at: At;
  readonly scope: Scope;
  readonly of: EffectKey;
}

/** The input for one key of an effect, unless that holds further effects. */
export function EffectInput({ effect, at: effectAt, scope, of }: EffectInputProps): ReactElement | null {
  const { key, label, input, optional } = of;
  const at = within(effectAt, key);
  const [plain, scoped] = [
    { at, label },
    { at, label, scope },
  ];
  const { effects: named = [] } = scope.realm.story;
  switch (input.kind) {
    case 'slot':
      return <SlotField {...scoped} of={input.of} none={optional ? 'The usual' : undefined} />;
    case 'class':
      return <ClassField {...scoped} base={input.base} />;
    case 'classes':
      return <ClassesField {...scoped} base={input.base} />;
    case 'changeable':
      return <VariableField {...scoped} holds="number" />;
    case 'variable':
      return <VariableField {...scoped} holds="any" />;
    case 'value':
      return <ValueField {...scoped} placeholder="10, or 5 to 20" />;
    case 'days':
      return <ValueField {...scoped} placeholder="3 months" />;
    case 'assigned': {
      const type = cellNamed(scope, effect.what ?? '')?.variable.type;
      if (type === 'text' || type === 'name') return <TextField {...scoped} />;
      return <ValueField {...scoped} isTruth={type === 'bool'} />;
    }
    case 'condition':
      return <ConditionField {...scoped} />;
    case 'text':
      return <TextField {...scoped} />;
    case 'flag':
      return <FlagField {...plain} />;
    case 'name':
      if (effect.do !== 'for_each') return <NameField {...plain} />;
      return (
        <NameField
          {...plain}
          faultOf={(name) => loopNameFault(effect, scope, name)}
          rename={(name) => editsAt(currentMod(), renameLoop(effect, effectAt, scope, name))}
        />
      );
    case 'resource':
      return <ResourceField {...plain} />;
    case 'event':
      return <FollowUpField {...scoped} />;
    case 'slot-kind':
      return <ChoiceField {...plain} fallback="character" options={slotKinds.map((kind) => [kind, kind])} />;
    case 'outcome':
      return <ChoiceField {...plain} options={outcomes} />;
    case 'named-effect':
      if (byName(named, effect.name ?? '')) return null;
      return (
        <PickField
          {...plain}
          choices={named.map(({ name, help = '' }) => ({ value: name, label: name, help }))}
        />
      );
    case 'arguments':
      return (
        <>
          {byName(named, effect.name ?? '')?.parameters?.map(({ name, type, help, default: usual }) => (
            <ArgumentField key={name} at={within(at, name)} label={name} {...{ scope, help, type, usual }} />
          ))}
        </>
      );
    case 'effects':
      return null;
  }
}
