import { Button } from '@mantine/core';
import { IconChevronDown, IconChevronRight, IconTrash } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { within, type At } from '../../../shared/events/graph.ts';
import { variableTypes, type Variable } from '../../../shared/events/schema/story.ts';
import { FieldLayout, NotesAt } from '../../events/inputs/field.tsx';
import { ChoiceField, NameField, WordsField, type Wordings } from '../../events/inputs/plain-fields.tsx';
import { typeWordings } from '../../events/inputs/variable-field.tsx';
import { useValueAt } from '../../events/inputs/writing.ts';
import { fieldOf } from '../../../shared/mod/events/spot.ts';
import { IconButton } from '../../fields/icon-button.tsx';
import { Note } from '../../fields/note.tsx';
import { useFocusNext } from '../../fields/widgets/use-focus-next.ts';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { ItemBody } from './item-body.tsx';
import { itemNameFault, renameItem } from './renaming.ts';
import { usesIn, type Section } from './sections.ts';
import classes from './story.module.css';
import { UseLinks } from './use-links.tsx';

export function headingsOf({ key }: Section): readonly string[] {
  if (key === 'variables') return ['Name', 'Type', 'Kept for', 'Default', 'Help', 'Uses'];
  return key === 'conditions' || key === 'effects' ? ['Name', 'Help', 'Uses'] : ['Name', 'Uses'];
}

const types: Wordings = variableTypes.map((type) => [type, typeWordings[type]]);

const scopes: Wordings = [
  ['global', 'The whole game'],
  ['local', 'One run of events'],
  ['character', 'Each character'],
  ['settlement', 'Each settlement'],
];

const unset = { int: '0', float: '0', bool: 'false', text: '', name: '' };

function VariableCells({ at, name }: { readonly at: At; readonly name: string }): ReactElement {
  const type = useValueAt<Variable['type']>(within(at, 'type')) ?? 'int';
  return (
    <>
      <td>
        <ChoiceField at={within(at, 'type')} label={`Type of ${name}`} options={types} />
      </td>
      <td>
        <ChoiceField at={within(at, 'scope')} label={`Scope of ${name}`} options={scopes} fallback="global" />
      </td>
      <td>
        <WordsField at={within(at, 'default')} label={`Default of ${name}`} placeholder={unset[type]} />
      </td>
    </>
  );
}

interface ItemRowsProps {
  readonly section: Section;
  readonly at: At;
  readonly index: number;
  readonly name: string;
  readonly isOpen: boolean;
  readonly onTurn: () => void;
  readonly onDelete: () => void;
}

/** One item's row, and under it its problems, its body, or the question before it is deleted. */
export function ItemRows({
  section,
  at,
  index,
  name,
  isOpen,
  onTurn,
  onDelete,
}: ItemRowsProps): ReactElement {
  const uses = usesIn(useMod(), section, name);
  const [isAsking, setAsking] = useState(false);
  const [actions, focusButton] = useFocusNext();
  const [question, focusAnswer] = useFocusNext();
  const [headings, hasBody] = [headingsOf(section), section.key !== 'variables'];
  const Chevron = isOpen ? IconChevronDown : IconChevronRight;

  function ask(asks: boolean): void {
    setAsking(asks);
    if (asks) focusAnswer('[name="keep"]');
    else focusButton('button');
  }

  return (
    <tbody data-field={fieldOf(at)}>
      <FieldLayout value="cell">
        <tr>
          <td>
            <div className={classes.name}>
              {hasBody && (
                <button
                  type="button"
                  aria-label={`Contents of ${name}`}
                  aria-expanded={isOpen}
                  onClick={onTurn}
                >
                  <Chevron size={16} aria-hidden />
                </button>
              )}
              <NameField
                at={within(at, 'name')}
                label={`Name of ${section.noun} ${index + 1}`}
                faultOf={(to) => itemNameFault(currentMod(), section, name, to)}
                rename={(to) => renameItem(currentMod(), section, index, to)}
              />
            </div>
          </td>
          {section.key === 'variables' && <VariableCells at={at} name={name} />}
          {headings.includes('Help') && (
            <td>
              <WordsField at={within(at, 'help')} label={`Help of ${name}`} placeholder="Shown in pickers" />
            </td>
          )}
          <td>
            <UseLinks uses={uses} />
          </td>
          <td>
            <div ref={actions} className={classes.actions}>
              <IconButton
                icon={IconTrash}
                label={`Delete ${name}`}
                onClick={() => (uses.length > 0 ? ask(true) : onDelete())}
              />
            </div>
          </td>
        </tr>
      </FieldLayout>
      <tr className={classes.below}>
        <td colSpan={headings.length + 1}>
          {isAsking && (
            <div ref={question}>
              <Note severity="warning" alert>
                <p>
                  {name} is used in {uses.length === 1 ? 'one place' : `${uses.length} places`}, which will be
                  at fault without it:
                </p>
                <UseLinks uses={uses} />
                <Button size="compact-xs" variant="default" name="keep" onClick={() => ask(false)}>
                  Keep it
                </Button>
                <Button size="compact-xs" onClick={onDelete}>
                  Delete anyway
                </Button>
              </Note>
            </div>
          )}
          <NotesAt at={at} />
          {hasBody && isOpen && <ItemBody {...{ section, at, index, uses }} />}
        </td>
      </tr>
    </tbody>
  );
}
