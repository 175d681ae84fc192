import type { ReactElement } from 'react';
import { linksOf, within, type At } from '../../../shared/events/graph.ts';
import { eventNameOf } from '../../../shared/events/schema/event.ts';
import type { Page, Variant } from '../../../shared/events/schema/page.ts';
import { storyPath } from '../../../shared/events/schema/story.ts';
import type { Scope } from '../../../shared/events/words/scope.ts';
import { findEvent } from '../../../shared/mod/events/sources.ts';
import { Note } from '../../fields/note.tsx';
import { AddButton } from '../../rules/rows/add-button.tsx';
import { useMod } from '../../state/open-mod.ts';
import { exitLabel } from '../player/model/names.ts';
import { ConditionField } from './condition-field.tsx';
import { Line } from './field.tsx';
import { ItemList } from './item-list.tsx';
import { ChoiceField, type Wordings } from './plain-fields.tsx';
import { TextField } from './text-field.tsx';
import { ValueField } from './value-field.tsx';
import { above, useValueAt } from './writing.ts';

const modes: Wordings = [
  ['first', 'The first that fits'],
  ['random', 'At random, by weight'],
  ['sequence', 'In turn, by times seen'],
];

/** Every option of the event, since a silent page may lie between it and this one. */
function useArrivals({ file }: At, { realm }: Scope): Wordings {
  const [mod, name] = [useMod(), eventNameOf(file) ?? ''];
  const event = findEvent(mod, name);
  const links = event && 'document' in event ? linksOf(event, realm.story) : [];
  const ways = new Set(
    links.flatMap(({ from, option }) => (option === undefined ? [] : `${from}.${option}`)),
  );
  return [['', 'Any way'], ...Array.from(ways, (way) => [way, exitLabel(mod, name, way)] as const)];
}

interface VariantListProps {
  /** Of a page's variants, or of a pool's texts. */
  readonly at: At;
  readonly scope: Scope;
  readonly label?: string;
  readonly help?: string;
}

export function VariantList({ at, scope, label = 'Other texts', help }: VariantListProps): ReactElement {
  const isPool = at.file === storyPath;
  const { vary, variants = [] } = useValueAt<Partial<Page>>(above(at)) ?? {};
  const arrivals = useArrivals(at, scope);
  const always =
    (vary ?? 'first') === 'first' ? variants.findIndex(({ when, after }) => !when && !after) : -1;
  const noun = isPool ? 'text' : 'variant';
  return (
    <>
      <ItemList<Variant>
        {...{ at, label, help, noun }}
        framed
        adder={(add) => (
          <AddButton aria-label={`Add a ${noun}`} onClick={() => add({ text: '' }, 'text')}>
            {isPool ? 'Text' : 'Variant'}
          </AddButton>
        )}
      >
        {(variant, here, i) => (
          <Line>
            <TextField
              at={within(here, 'text')}
              scope={scope}
              label={`${isPool ? 'Text' : 'Variant'} ${i + 1}`}
              multiline={!isPool}
            />
            {(isPool || vary === 'random' || variant.weight !== undefined) && (
              <ValueField at={within(here, 'weight')} scope={scope} label="Weight" placeholder="1" />
            )}
            {!isPool && <ChoiceField at={within(here, 'after')} label="Arriving by" options={arrivals} />}
            <ConditionField at={within(here, 'when')} scope={scope} label="Only if" />
          </Line>
        )}
      </ItemList>
      {variants.length > 0 && (
        <Line>
          <ChoiceField at={within(above(at), 'vary')} label="Pick" options={modes} fallback="first" />
        </Line>
      )}
      {always >= 0 && (
        <Note severity="note">
          <p>
            Variant {always + 1} always fits, so the page’s own text is never shown. Give it a condition, or
            pick another way.
          </p>
        </Note>
      )}
    </>
  );
}
