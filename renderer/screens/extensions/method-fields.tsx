import { Button, Input, NativeSelect, TextInput } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { fieldLabel } from '../../../shared/game/field.ts';
import { isList, isRecord, type ValueRecord } from '../../../shared/game/value.ts';
import { basesOf } from '../../../shared/mod/extension/script-type.ts';
import { subjectTypes } from '../../../shared/rules/vocabulary.ts';
import { IconButton } from '../../app/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { useMod } from '../../state/open-mod.ts';
import { DraftChoice, DraftFlag, DraftText, including } from './draft-inputs.tsx';
import { textAt, useDraft } from './draft.ts';
import classes from './extensions.module.css';
import { ownerOptions } from './property-fields.tsx';
import { TypeChoice, typeOptions } from './type-choice.tsx';

const subjects = Object.entries(subjectTypes).map(([subject, type]) => ({
  type,
  name: subject.charAt(0).toUpperCase() + subject.slice(1),
}));

function Parameters(): ReactElement {
  const { profile } = useMod();
  const { draft, faults, change } = useDraft();
  const [element, focusNext] = useFocusNext();
  const parameters = isList(draft['parameters']) ? draft['parameters'].filter(isRecord) : [];
  const options = [
    ...subjects.map(({ type, name }) => ({ value: type, label: `${name} (${type})` })),
    ...typeOptions(profile).filter(({ value }) => !value.includes('<')),
    ...basesOf(profile),
  ];
  const set = (next: readonly ValueRecord[]): void =>
    change({ parameters: next.length > 0 ? next : undefined });

  function add(): void {
    const unused = subjects.find(({ type }) => parameters.every((other) => other['type'] !== type));
    set([...parameters, unused ?? { type: 'int32', name: `Value${parameters.length + 1}` }]);
    focusNext(`[aria-label="Type of parameter ${parameters.length + 1}"]`);
  }

  function remove(index: number): void {
    set(parameters.toSpliced(index, 1));
    focusNext('[name="add-parameter"]');
  }

  return (
    <div ref={element} className={classes.parameters}>
      <Input.Label labelElement="div">Parameters: the type and name of each</Input.Label>
      {parameters.map((parameter, index) => (
        <div key={index}>
          <NativeSelect
            aria-label={`Type of parameter ${index + 1}`}
            data={including(options, textAt(parameter, 'type'))}
            value={textAt(parameter, 'type')}
            onChange={({ currentTarget }) =>
              set(parameters.with(index, { ...parameter, type: currentTarget.value }))
            }
          />
          <TextInput
            aria-label={`Name of parameter ${index + 1}`}
            spellCheck={false}
            value={textAt(parameter, 'name')}
            onChange={({ currentTarget }) =>
              set(parameters.with(index, { ...parameter, name: currentTarget.value }))
            }
          />
          <IconButton
            icon={IconTrash}
            label={`Remove parameter ${index + 1}`}
            onClick={() => remove(index)}
          />
        </div>
      ))}
      {faults['parameters'] !== undefined && <Input.Error role="alert">{faults['parameters']}</Input.Error>}
      <Button
        name="add-parameter"
        size="compact-sm"
        variant="default"
        leftSection={<IconPlus size={14} aria-hidden />}
        onClick={add}
      >
        Add parameter
      </Button>
    </div>
  );
}

export function MethodFields(): ReactElement {
  const { profile } = useMod();
  const { draft, faults, change } = useDraft();
  const returns = textAt(draft, 'returns');
  return (
    <>
      <DraftChoice at="of" label="Belongs to" options={ownerOptions(profile)} />
      <DraftText at="name" label="Name in script" isFirst />
      <DraftText
        at="label"
        label="Label"
        placeholder={fieldLabel(textAt(draft, 'name'), { kind: 'unknown' })}
      />
      <TypeChoice
        label="Returns"
        type={returns}
        other={{ value: 'void', label: 'Nothing (void)' }}
        error={faults['returns']}
        onChange={(next) => change({ returns: next, default: undefined })}
      />
      <DraftFlag at="const" label="The game declares it const" />
      <Parameters />
      <div className={classes.wide}>
        {(returns === 'bool' || draft['default'] !== undefined) && (
          <DraftFlag
            at="default"
            label="Yes is the harmless answer"
            description="It is given while a rule waits for a binding."
          />
        )}
        <DraftText at="help" label="Help" />
      </div>
    </>
  );
}
