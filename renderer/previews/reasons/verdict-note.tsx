import type { ReactElement } from 'react';
import type { Verdict } from '../../../shared/cast/verdict.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { editOrExplain } from '../../state/open-mod.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';

interface Props {
  readonly trait: ContentClass;
  readonly verdict: Verdict;
  readonly showLossRule: () => void;
}

/** What has a say in a verdict besides the rule. */
export function VerdictNote({ trait, verdict, showLossRule }: Props): ReactElement | null {
  if (verdict.kind === 'gain-off') {
    const switchOn = (): void =>
      void editOrExplain([{ kind: 'set', class: trait.name, path: 'bCanBeGained', value: true }], {
        label: 'Switch on Can be gained in play',
      });
    return (
      <Note>
        The gain rule holds, but the trait’s switch “Can be gained in play” is off.{' '}
        <LinkButton onClick={switchOn}>Switch it on</LinkButton>
      </Note>
    );
  }
  if (verdict.kind === 'gains-then-loses') {
    return (
      <Note>
        Once they have it, <LinkButton onClick={showLossRule}>its loss rule</LinkButton> holds at once.
      </Note>
    );
  }
  if (verdict.kind !== 'blocked') return null;
  const rivals = verdict.rivals.map(({ label }) => label).join(' and ');
  return <Note>They have {rivals}, which rules it out whatever the gain rule says.</Note>;
}
