import { Fragment, type ReactElement } from 'react';
import { rivalsOf, type Rival } from '../../../shared/cast/conflicts.ts';
import { oddsText, truthOf } from '../../../shared/cast/reasons/odds.ts';
import type { Sheet } from '../../../shared/cast/sheet.ts';
import { ruleOdds, type Rule } from '../../../shared/cast/verdict.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';

const mostRivals = 8;

const oneWay: Readonly<Record<Rival['listedBy'], string>> = {
  both: '',
  this: ' (listed only here)',
  rival: ' (listed only there)',
};

export function TraitNotes({ trait }: { readonly trait: ContentClass }): ReactElement {
  const mod = useMod();
  const rivals = rivalsOf(mod, trait);
  return (
    <>
      {rivals.length > 0 && (
        <Note>
          Conflicts with{' '}
          {rivals.slice(0, mostRivals).map(({ name, label, listedBy }, index) => (
            <Fragment key={name}>
              {index > 0 && ', '}
              {mod.find(name) ? (
                <>
                  <LinkButton onClick={() => reveal({ class: name })}>{label}</LinkButton>
                  {oneWay[listedBy]}
                </>
              ) : (
                label
              )}
            </Fragment>
          ))}
          {rivals.length > mostRivals && ` and ${rivals.length - mostRivals} more`}.
        </Note>
      )}
      {trait.methods['Apply'] && <Note>What its Apply method does is not counted in these stats.</Note>}
    </>
  );
}

/** What the two methods themselves return, before conflicts and switches have their say. */
export function RuleResults({
  trait,
  sheet,
}: {
  readonly trait: ContentClass;
  readonly sheet: Sheet;
}): ReactElement {
  const mod = useMod();
  const result = (rule: Rule): ReactElement => {
    const outcome = ruleOdds(mod, trait, rule, sheet);
    const truth = outcome && truthOf(outcome);
    const text = !outcome?.known
      ? 'is unknown'
      : `returns ${truth === 'chance' ? `true ${oddsText(outcome.value)} of the time` : truth}`;
    return (
      <>
        <LinkButton onClick={() => reveal({ class: trait.name, field: rule, tab: 'form' })}>
          {rule}
        </LinkButton>{' '}
        {outcome ? text : 'is not written'}
      </>
    );
  };
  return (
    <Note>
      As they are now, {result('CanBeGained')} and {result('CanBeLost')}.
    </Note>
  );
}
