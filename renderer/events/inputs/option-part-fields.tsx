import type { ReactElement } from 'react';
import { idFault } from '../../../shared/events/changes.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import type { Option } from '../../../shared/events/schema/page.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { currentMod } from '../../state/open-mod.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { ConditionField } from './condition-field.tsx';
import { Line, NotesAt } from './field.tsx';
import type { PartId } from './option-parts.ts';
import {
  ChoiceField,
  NameField,
  NumberField,
  PageField,
  type PageLinks,
  type Wordings,
} from './plain-fields.tsx';
import { renameOptionAt } from './rename-option.ts';
import { RouteFields } from './route-fields.tsx';
import { TextField } from './text-field.tsx';
import { ValueField } from './value-field.tsx';
import { VariableField } from './variable-field.tsx';
import { above, useValueAt } from './writing.ts';

export interface OptionProps extends PageLinks {
  readonly option: Option;
  readonly at: At;
  readonly scope: Scope;
}

const answers: Wordings = [
  ['', 'Neither'],
  ['accept', 'Accept'],
  ['decline', 'Decline for good'],
  ['defer', 'Defer'],
];

function OptionId({ at }: Pick<OptionProps, 'at'>): ReactElement {
  const options = useValueAt<readonly Option[]>(above(at)) ?? [];
  const others = options.filter((_other, i) => i !== at.path.at(-1)).map(({ id }) => id);
  return (
    <NameField
      at={within(at, 'id')}
      label="Id"
      faultOf={(id) => idFault(id, others)}
      rename={(id) => renameOptionAt(currentMod(), at, id)}
    />
  );
}

export function OptionPartFields(props: OptionProps & { readonly part: PartId }): ReactElement {
  const { option, at, scope, pages, onNewPage, part } = props;
  const [links, check] = [{ pages, onNewPage }, within(at, 'check')];
  switch (part) {
    case 'when':
      return (
        <Line>
          <ConditionField at={within(at, 'when')} scope={scope} label="Offered if" />
          <TextField
            at={within(at, 'reason')}
            scope={scope}
            label="Else greyed, because"
            placeholder="With no reason, it is hidden"
          />
        </Line>
      );
    case 'cost':
      return (
        <Line>
          <ValueField at={within(at, 'cost')} scope={scope} label="Cost in gold" />
          <PageField at={within(at, 'poor')} label="If too poor" none="Greyed" {...links} />
        </Line>
      );
    case 'check':
      return (
        <div data-field={fieldOf(check)}>
          <Line>
            <ValueField at={within(check, 'value')} scope={scope} label="Check" />
            <ValueField at={within(check, 'against')} scope={scope} label="Against" />
            <NumberField
              at={within(check, 'luck')}
              label="Luck ±"
              placeholder="20"
              help="A whole number up to this far either side of 0 is added."
            />
            <PageField at={within(check, 'success')} label="On success" {...links} />
            <PageField at={within(check, 'failure')} label="On failure" {...links} />
            <NotesAt at={check} />
          </Line>
        </div>
      );
    case 'attempts':
      return (
        <Line>
          <NumberField at={within(at, 'attempts')} label="Attempts" placeholder="Any" />
        </Line>
      );
    case 'answer':
      return (
        <Line>
          <ChoiceField at={within(at, 'answer')} label="Answer" options={answers} />
          {(option.answer === 'defer' || option.after !== undefined) && (
            <ValueField at={within(at, 'after')} scope={scope} label="Back after" placeholder="1 month" />
          )}
        </Line>
      );
    case 'ask':
      return (
        <Line>
          <VariableField at={within(at, 'ask')} scope={scope} label="Ask for a name, kept in" holds="text" />
        </Line>
      );
    case 'route':
      return <RouteFields at={within(at, 'route')} scope={scope} {...links} />;
    case 'id':
      return (
        <Line>
          <OptionId at={at} />
        </Line>
      );
  }
}
