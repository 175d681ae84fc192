import { useMemo, type ReactElement } from 'react';
import { effectKinds, type EffectKey } from '../../../shared/events/effect-kinds.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import type { Effect } from '../../../shared/events/schema/effect.ts';
import { byName } from '../../../shared/events/schema/story.ts';
import { scopeAround, type Scope } from '../../../shared/events/words/scope.ts';
import { TextButton } from '../../fields/text-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { AddPicker } from './add-picker.tsx';
import { EffectInput } from './effect-input.tsx';
import { Field, Line, NotesAt, type ScopedProps } from './field.tsx';
import classes from './inputs.module.css';
import { inputsAt, ItemList } from './item-list.tsx';
import { useUnwrittenKeys } from './kept.ts';
import { effectChoices, firstWanting, newEffect } from './new-effects.ts';
import { useShown } from './use-shown.ts';
import { writeAt } from './writing.ts';

interface EffectRowProps {
  readonly effect: Effect;
  readonly at: At;
  readonly scope: Scope;
}

/** The places of keys and arguments that the effect does not take, as after a hand edit. */
function straysOf({ effect, at, scope }: EffectRowProps): At[] {
  const { keys } = effectKinds[effect.do];
  const named = effect.do === 'run' ? byName(scope.realm.story.effects, effect.name ?? '') : undefined;
  return [
    ...Object.keys(effect)
      .filter((key) => key !== 'do' && !keys.some((one) => one.key === key))
      .map((key) => within(at, key)),
    ...Object.keys(effect.with ?? {})
      .filter((key) => named && !named.parameters?.some(({ name }) => name === key))
      .map((key) => within(at, 'with', key)),
  ];
}

function EffectRow(props: EffectRowProps): ReactElement {
  const { effect, at, scope } = props;
  const { do: id, name = '', kind = 'character' } = effect;
  const { label, help, keys } = effectKinds[id];
  const named = id === 'run' ? byName(scope.realm.story.effects, name) : undefined;
  const unwritten = useUnwrittenKeys(at);
  const [isShown, show] = useShown(
    keys.map(({ key }) => key).filter((key) => effect[key] !== undefined || unwritten.includes(key)),
  );
  const [element, focusNext] = useFocusNext();
  const inner = useMemo(
    () => (id === 'for_each' && name !== '' ? scopeAround(scope, name, kind) : scope),
    [scope, id, name, kind],
  );
  const isOpen = ({ key, optional }: EffectKey): boolean =>
    !optional || key === 'effects' || key === 'with' || isShown(key) || (key === 'decays' && isShown('for'));
  const isBlock = ({ input }: EffectKey): boolean => input.kind === 'condition' || input.kind === 'effects';
  const opener = ({ key, label: wording }: EffectKey): ReactElement => (
    <AddButton
      key={key}
      onClick={() => {
        show(key, true);
        focusNext(...inputsAt(within(at, key)));
      }}
    >
      {wording}
    </AddButton>
  );
  const closed = keys.filter((one) => !isOpen(one) && one.key !== 'decays');

  return (
    <div ref={element} className={classes.stack}>
      {id !== 'if' && (
        <Line>
          <strong title={named?.help ?? help}>{named?.name ?? label}</strong>
          {keys
            .filter((one) => isOpen(one) && !isBlock(one))
            .map((one) => (
              <EffectInput key={one.key} {...props} of={one} />
            ))}
          {closed.map(opener)}
          {named && <NotesAt at={within(at, 'name')} />}
          {closed.map(({ key }) => (
            <NotesAt key={key} at={within(at, key)} />
          ))}
        </Line>
      )}
      {keys
        .filter((one) => isOpen(one) && isBlock(one))
        .map((one) =>
          one.input.kind === 'effects' ? (
            <EffectList key={one.key} at={within(at, one.key)} scope={inner} label={one.label} />
          ) : (
            <EffectInput key={one.key} {...props} scope={inner} of={one} />
          ),
        )}
      {id === 'if' && closed.map(opener)}
      {straysOf(props).map((stray) => (
        <Field key={fieldOf(stray)} at={stray} label={String(stray.path.at(-1))} size="medium">
          <TextButton onClick={() => writeAt(stray, undefined, `Change ${label}`)}>Remove it</TextButton>
        </Field>
      ))}
    </div>
  );
}

export function EffectList({ at, scope, label, help }: ScopedProps): ReactElement {
  return (
    <ItemList<Effect>
      {...{ at, label, help }}
      noun="effect"
      adder={(add) => (
        <AddPicker
          wording="Effect"
          label={`Add an effect: ${label}`}
          choices={() => effectChoices(scope)}
          onPick={(picked) => {
            const effect = newEffect(picked, scope);
            add(effect, firstWanting(effect));
          }}
        />
      )}
    >
      {(effect, here) => <EffectRow key={effect.do} effect={effect} at={here} scope={scope} />}
    </ItemList>
  );
}
