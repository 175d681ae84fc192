import { IconArrowRight, IconX } from '@tabler/icons-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { within } from '../../../shared/events/graph.ts';
import type { SlotKind } from '../../../shared/events/schema/effect.ts';
import { eventPath, type EventDocument } from '../../../shared/events/schema/event.ts';
import type { Realm } from '../../../shared/events/words/scope.ts';
import { proposeClassName } from '../../../shared/mod/class-names.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import { classHelp } from '../../../shared/rules/text/names.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import type { Choice } from '../../rules/model/choices.ts';
import { otherClass } from '../../rules/rows/clause-inputs.tsx';
import { Picker } from '../../rules/rows/picker.tsx';
import { currentMod, editOrExplain, useMod } from '../../state/open-mod.ts';
import { select } from '../../state/selection.ts';
import { editAt, valueAt } from '../../../shared/mod/events/spot.ts';
import { newFollowUp } from './declaring.ts';
import { Field, NotesAt, type PlainProps, type ScopedProps } from './field.tsx';
import classes from './inputs.module.css';
import { ChoiceField } from './plain-fields.tsx';
import { useValueAt, writeAt } from './writing.ts';

type PickerProps = ComponentProps<typeof Picker>;

interface PickFieldProps extends PlainProps, Pick<PickerProps, 'choices' | 'asTyped'> {
  readonly placeholder?: string;
  readonly onPick?: (value: string) => void;
  /** Buttons after the picker. */
  readonly children?: ReactNode;
}

/** One of a long list, found by typing. */
export function PickField(props: PickFieldProps): ReactElement {
  const { at, label, help, placeholder = 'Choose…', onPick, children, ...lists } = props;
  return (
    <Field {...{ at, label, help }} size="medium">
      <Picker
        {...lists}
        name="pick"
        label={label}
        placeholder={placeholder}
        className={classes.input}
        value={useValueAt<string>(at) ?? ''}
        onPick={onPick ?? ((picked) => writeAt(at, picked, `Change ${label}`))}
      />
      {children}
    </Field>
  );
}

/** `none` words the choice of no slot, where that is allowed. */
export function SlotField(
  props: ScopedProps & { readonly of: SlotKind | 'any'; readonly none?: string | undefined },
): ReactElement {
  const { at, label, help, scope, of, none } = props;
  const names = scope.holders.filter(({ kind }) => of === 'any' || kind === of).map(({ name }) => name);
  const first =
    none ?? (names.length === 0 ? `Add a slot for ${of === 'army' ? 'an' : 'a'} ${of} first` : undefined);
  const options = names.map((name) => [name, name] as const);
  return (
    <ChoiceField
      {...{ at, label, help }}
      options={first === undefined ? options : [['', first], ...options]}
    />
  );
}

type ClassProps = ScopedProps & { readonly base: string };

export function classChoices(realm: Realm, base: string): Choice[] {
  return realm.classesOf(base).map((one) => ({ value: one.name, label: one.label, help: classHelp(one) }));
}

export function ClassField(props: ClassProps): ReactElement {
  const { at, label, help } = props;
  return (
    <PickField
      {...{ at, label, help }}
      choices={classChoices(props.scope.realm, props.base)}
      asTyped={otherClass}
    />
  );
}

export function ClassesField(props: ClassProps): ReactElement {
  const { at, label, help } = props;
  const [names = [], choices] = [
    useValueAt<readonly string[]>(at),
    classChoices(props.scope.realm, props.base),
  ];
  return (
    <>
      <Field {...{ at, label, help }} size="long">
        <div className={classes.chips}>
          {names.map((name, i) => {
            const shown = choices.find(({ value }) => value === name)?.label ?? name;
            return (
              <span key={`${i} ${name}`}>
                {shown}
                <IconButton
                  icon={IconX}
                  label={`Remove ${shown}`}
                  onClick={() => writeAt(within(at, i), undefined, `Change ${label}`)}
                />
              </span>
            );
          })}
          <Picker
            name="pick"
            label={label}
            placeholder="Add…"
            className={classes.input}
            value=""
            choices={choices.filter(({ value }) => !names.includes(value))}
            asTyped={otherClass}
            onPick={(picked) => writeAt(at, [...new Set([...names, picked])], `Change ${label}`)}
          />
        </div>
      </Field>
      {(names.length > 0 ? names : ['']).map((name, i) => (
        <NotesAt key={`${i} ${name}`} at={within(at, i)} />
      ))}
    </>
  );
}

const newMark = '#new ';

/** The event that follows. A new one is made in the same undo step. */
export function FollowUpField({ at, scope, label, help }: ScopedProps): ReactElement {
  const [sources, chosen] = [eventSources(useMod()), useValueAt<string>(at)];
  const made = (title: string): Choice => ({
    value: newMark + title,
    label: title === '' ? 'New follow-up event' : `New follow-up “${title}”`,
    help: 'It is given the slots at hand.',
  });

  function pick(picked: string): void {
    if (!picked.startsWith(newMark)) return void writeAt(at, picked, `Change ${label}`);
    const mod = currentMod();
    const from: Partial<EventDocument> = Object(valueAt(mod, { file: at.file, path: [] }));
    const title = picked.slice(newMark.length) || `${from.title ?? ''} follow-up`.trim();
    const name = proposeClassName(mod, title);
    editOrExplain(
      [
        { kind: 'add-class', type: 'event', name, label: title },
        { kind: 'write-event', name, document: newFollowUp(title, from.chain, scope) },
        editAt(mod, at, name),
      ],
      { label: `Add ${title}` },
    );
  }

  return (
    <PickField
      {...{ at, label, help }}
      placeholder="Choose, or type a new title"
      choices={sources.map((source) => ({
        value: source.name,
        label: ('document' in source && source.document.title) || source.name,
        help: source.name,
      }))}
      asTyped={made}
      onPick={pick}
    >
      {chosen !== undefined && scope.realm.events.includes(chosen) && (
        <IconButton
          icon={IconArrowRight}
          label={`Open ${chosen}`}
          onClick={() => select({ file: eventPath(chosen) })}
        />
      )}
    </PickField>
  );
}
