import { IconX } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { IconButton } from '../../fields/icon-button.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import type { Place } from '../model/choices.ts';
import { newId, ruleOf } from '../model/group.ts';
import { blankCase, type Case, type CaseSheet } from '../model/sheet.ts';
import { AddButton } from './add-button.tsx';
import { OrderButtons } from './order-buttons.tsx';
import { PatternInput } from './pattern-input.tsx';
import { ReasonInput } from './reason-input.tsx';
import classes from './rows.module.css';
import { RuleRows } from './rule-rows.tsx';
import { Select } from './select.tsx';
import type { OnChange, Stroke } from './typed-input.tsx';

const wordings = {
  requirements: { noun: 'Requirement', order: 'The first that fails gives its reason.' },
  button: { noun: 'Case', order: 'The first that applies decides. If none does, the button is shown.' },
  name: { noun: 'Case', order: 'The first that applies decides.' },
} as const;

const buttonStates = [
  ['grey', 'Grey it out'],
  ['hide', 'Hide it'],
] as const;

interface CaseRowsProps {
  readonly sheet: CaseSheet;
  readonly place: Place;
  readonly onChange: OnChange<CaseSheet>;
}

/** Conditions in order, each with what follows from it. */
export function CaseRows({ sheet, place, onChange }: CaseRowsProps): ReactElement {
  const { kind, cases, otherwise } = sheet;
  const { noun, order } = wordings[kind];
  const [element, focusNext] = useFocusNext();
  const setCases: OnChange<readonly Case[]> = (next, stroke) => onChange({ ...sheet, cases: next }, stroke);

  function caseBox(one: Case, index: number): ReactElement {
    const title = `${noun} ${index + 1}`;
    const label = title.toLowerCase();
    const change = (members: Partial<Case>, stroke: Stroke): void =>
      setCases(cases.with(index, { ...one, ...members }), stroke);
    return (
      <fieldset key={one.id} className={classes.case} data-row={one.id} aria-label={title}>
        <div className={classes.caseHead}>
          <strong>{title}</strong>
          <OrderButtons items={cases} index={index} label={label} onChange={setCases} focusNext={focusNext} />
          <IconButton
            icon={IconX}
            label={`Remove ${label}`}
            onClick={() => {
              setCases(cases.toSpliced(index, 1), 'click');
              focusNext('[name="add-case"]');
            }}
          />
        </div>
        <RuleRows root={one.when} place={place} onChange={(when, stroke) => change({ when }, stroke)} />
        <div className={classes.outcome}>
          <span className={classes.between}>{kind === 'requirements' ? 'If not, say' : 'Then'}</span>
          {kind === 'button' && (
            <Select
              label={`Button in ${label}`}
              className={classes.comparator}
              value={one.hides ? 'hide' : 'grey'}
              options={buttonStates}
              onChange={(state) => change({ hides: state === 'hide' }, 'click')}
            />
          )}
          {kind === 'name' ? (
            <PatternInput
              context={place.context}
              line={one.pattern}
              label={`Name in ${label}`}
              onChange={(pattern, stroke) => change({ pattern }, stroke)}
            />
          ) : (
            <ReasonInput
              reason={one.reason}
              label={`Reason of ${label}`}
              onChange={(reason, stroke) => change({ reason }, stroke)}
            />
          )}
        </div>
        {(one.reason !== '' || one.pattern.text !== '') && !ruleOf(one.when, place.context) && (
          <span className={classes.between}>
            This {noun.toLowerCase()} is not written until it has a whole row.
          </span>
        )}
      </fieldset>
    );
  }

  function add(): void {
    const added = blankCase(newId());
    setCases([...cases, added], 'click');
    focusNext(`[data-row="${added.id}"] [name="word"]`);
  }

  const everyone = cases.length > 0 ? 'Everyone else' : 'Everyone';
  return (
    <div ref={element} className={classes.list}>
      {cases.map(caseBox)}
      {kind === 'name' && (
        <fieldset className={classes.case} aria-label={everyone}>
          <div className={classes.caseHead}>
            <strong>{everyone}</strong>
          </div>
          <PatternInput
            context={place.context}
            line={otherwise}
            label={`Name for ${everyone.toLowerCase()}`}
            onChange={(line, stroke) => onChange({ ...sheet, otherwise: line }, stroke)}
          />
        </fieldset>
      )}
      <div className={classes.inputs}>
        <AddButton name="add-case" aria-label={`Add a ${noun.toLowerCase()}`} onClick={add}>
          {noun}
        </AddButton>
        {cases.length > 0 && <span className={classes.between}>{order}</span>}
      </div>
    </div>
  );
}
