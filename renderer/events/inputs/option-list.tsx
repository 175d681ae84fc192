import { IconMinus } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { freeOptionId } from '../../../shared/events/changes.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import type { Option } from '../../../shared/events/schema/page.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { AddPicker } from './add-picker.tsx';
import { EffectList } from './effect-list.tsx';
import { Line } from './field.tsx';
import classes from './inputs.module.css';
import { inputsAt, ItemList } from './item-list.tsx';
import { forgetWithin, useUnwrittenKeys } from './kept.ts';
import { OptionPartFields, type OptionProps } from './option-part-fields.tsx';
import { optionParts, partIds, partsIn, withoutPart, withPart, type PartId } from './option-parts.ts';
import { PageField, type PageLinks } from './plain-fields.tsx';
import { useProblemsAt } from './problems-at.ts';
import { TextField } from './text-field.tsx';
import { useShown } from './use-shown.ts';
import { writeAt } from './writing.ts';

function OptionFields(props: OptionProps & { readonly number: number }): ReactElement {
  const { option, at, scope, pages, onNewPage, number } = props;
  const hasBadId = useProblemsAt(within(at, 'id')).length > 0;
  const filled = partsIn(option, useUnwrittenKeys(at));
  const [isShown, show] = useShown<PartId>([...filled, ...(hasBadId ? ['id' as const] : [])]);
  const [element, focusNext] = useFocusNext();
  const leadsOn = !option.check && option.answer !== 'defer' && option.route?.by !== 'weight';

  function open(part: PartId): void {
    writeAt(at, withPart(option, part), `Add ${optionParts[part].label}`);
    show(part, true);
    focusNext(...inputsAt(within(at, part)));
  }

  function close(part: PartId): void {
    if (!writeAt(at, withoutPart(option, part), `Remove ${optionParts[part].label}`)) return;
    for (const key of [part, ...optionParts[part].keys]) forgetWithin(within(at, key));
    show(part, false);
    focusNext('[data-more] button');
  }

  return (
    <div ref={element} className={classes.stack}>
      <Line>
        <TextField
          at={within(at, 'text')}
          scope={scope}
          label={`Option ${number}`}
          placeholder="What the player reads"
        />
      </Line>
      <EffectList at={within(at, 'effects')} scope={scope} label="Effects" />
      {partIds
        .filter((part) => isShown(part) && (part !== 'check' || option.check))
        .map((part) => (
          <div key={part} className={classes.part}>
            <OptionPartFields {...props} part={part} />
            <IconButton
              icon={IconMinus}
              label={`${part === 'id' ? 'Hide' : 'Remove'} ${optionParts[part].label}`}
              onClick={() => close(part)}
            />
          </div>
        ))}
      <Line>
        {(leadsOn || option.next !== undefined) && (
          <PageField
            at={within(at, 'next')}
            label={option.route ? 'Otherwise' : 'Leads to'}
            {...{ pages, onNewPage }}
          />
        )}
        <div data-more>
          <AddPicker
            wording="More"
            label={`More for option ${number}`}
            choices={() =>
              partIds
                .filter((part) => !isShown(part) || (part === 'check' && !option.check))
                .map((part) => ({
                  value: part,
                  label: optionParts[part].label,
                  help: optionParts[part].help,
                }))
            }
            onPick={(picked) => partIds.filter((part) => part === picked).forEach(open)}
          />
        </div>
      </Line>
    </div>
  );
}

interface OptionListProps extends PageLinks {
  /** Of the list. */
  readonly at: At;
  readonly scope: Scope;
  readonly label?: string;
  readonly help?: string;
}

export function OptionList({ at, label = 'Options', help, ...shared }: OptionListProps): ReactElement {
  return (
    <ItemList<Option>
      {...{ at, label, help }}
      noun="option"
      framed
      adder={(add, options) => (
        <AddButton aria-label="Add an option" onClick={() => add({ id: freeOptionId({ options }) }, 'text')}>
          Option
        </AddButton>
      )}
    >
      {(option, here, i) => <OptionFields {...shared} option={option} at={here} number={i + 1} />}
    </ItemList>
  );
}
