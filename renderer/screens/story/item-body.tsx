import { useMemo, type ReactElement } from 'react';
import { freeId } from '../../../shared/events/changes.ts';
import { within, type At } from '../../../shared/events/graph.ts';
import { parameterTypes, type Parameter } from '../../../shared/events/schema/story.ts';
import type { Use } from '../../../shared/events/script/pen.ts';
import { eventScope, namedScope, topScope } from '../../../shared/events/words/scope.ts';
import { realmOf } from '../../../shared/mod/events/built.ts';
import { eventSources } from '../../../shared/mod/events/sources.ts';
import { valueAt } from '../../../shared/mod/events/spot.ts';
import { ConditionField } from '../../events/inputs/condition-field.tsx';
import { ArgumentField } from '../../events/inputs/effect-input.tsx';
import { EffectList } from '../../events/inputs/effect-list.tsx';
import { Line } from '../../events/inputs/field.tsx';
import { ItemList } from '../../events/inputs/item-list.tsx';
import { parameterNameFault } from '../../events/inputs/name-faults.ts';
import { OptionList } from '../../events/inputs/option-list.tsx';
import { ChoiceField, NameField, WordsField } from '../../events/inputs/plain-fields.tsx';
import { VariantList } from '../../events/inputs/variant-list.tsx';
import { useValueAt } from '../../events/inputs/writing.ts';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { currentMod, useMod } from '../../state/open-mod.ts';
import { renameParameter } from './renaming.ts';
import type { Section } from './sections.ts';
import classes from './story.module.css';

interface BodyProps {
  readonly section: Section;
  readonly at: At;
  readonly index: number;
  readonly uses: readonly Use[];
}

const typeOptions = parameterTypes.map((type) => [type, type === 'bool' ? 'yes or no' : type] as const);

function NamedRule({ section, at, index }: BodyProps): ReactElement {
  const realm = realmOf(useMod());
  const parameters = useValueAt<readonly Parameter[]>(within(at, 'parameters'));
  const [top, scope] = useMemo(() => [topScope(realm), namedScope(realm, parameters)], [realm, parameters]);
  const names = (parameters ?? []).map(({ name }) => name);
  return (
    <>
      <ItemList<Parameter>
        at={within(at, 'parameters')}
        label="Parameters"
        help="What each use hands in. One with a default may be left out."
        noun="parameter"
        adder={(add) => (
          <AddButton
            aria-label="Add a parameter"
            onClick={() => add({ name: freeId('who', names), type: 'character' }, 'name')}
          >
            Parameter
          </AddButton>
        )}
      >
        {({ type }, here, i) => (
          <Line>
            <NameField
              at={within(here, 'name')}
              label={`Parameter ${i + 1}`}
              faultOf={(name) => parameterNameFault(currentMod(), Object(valueAt(currentMod(), at)), i, name)}
              rename={(name) => renameParameter(currentMod(), section, index, i, name)}
            />
            <ChoiceField at={within(here, 'type')} label="Type" options={typeOptions} />
            <ArgumentField
              at={within(here, 'default')}
              scope={top}
              label="Default"
              type={type}
              usual="None"
            />
            <WordsField at={within(here, 'help')} label="Help" />
          </Line>
        )}
      </ItemList>
      {section.key === 'conditions' ? (
        <ConditionField at={within(at, 'when')} scope={scope} label="Holds if" />
      ) : (
        <EffectList at={within(at, 'effects')} scope={scope} label="Effects" />
      )}
    </>
  );
}

/** A pool or an option set speaks of the slots and pages of the events that use it, or of any until one does. */
function Borrowed({ section, at, uses }: BodyProps): ReactElement {
  const mod = useMod();
  const sound = eventSources(mod).filter((source) => 'document' in source);
  const users = sound.filter(({ path }) => uses.some(({ file }) => file === path));
  const documents = (users.length > 0 ? users : sound).map(({ document }) => document);
  const slots = new Map(
    documents.flatMap((one) => one.slots ?? []).map((slot) => [slot.name.toLowerCase(), slot]),
  );
  const scope = eventScope(realmOf(mod), [...slots.values()]);
  if (section.key === 'pools')
    return (
      <VariantList
        at={within(at, 'texts')}
        scope={scope}
        label="Texts"
        help="They may name the slots of the events that use the pool."
      />
    );
  return (
    <OptionList
      at={within(at, 'options')}
      scope={scope}
      pages={[...new Set(documents.flatMap(({ pages }) => pages.map(({ id }) => id)))]}
      help="Every event that adds the set must have the slots and pages that it names."
    />
  );
}

export function ItemBody(props: BodyProps): ReactElement {
  const { key } = props.section;
  return (
    <div className={classes.body}>
      {key === 'conditions' || key === 'effects' ? <NamedRule {...props} /> : <Borrowed {...props} />}
    </div>
  );
}
