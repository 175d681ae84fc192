import { SegmentedControl } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import type { Cast } from '../../../shared/cast/cast-schema.ts';
import { questionOf } from '../../../shared/cast/reasons/question.ts';
import { changed } from '../../../shared/cast/reasons/sample.ts';
import { ruleAsked, traitSample } from '../../../shared/cast/reasons/trait-sample.ts';
import { worldSample } from '../../../shared/cast/reasons/world-sample.ts';
import { settingOf } from '../../../shared/cast/setting.ts';
import { sheetOf } from '../../../shared/cast/sheet.ts';
import { type Rule, verdictOf } from '../../../shared/cast/verdict.ts';
import type { ContentClass } from '../../../shared/mod/model.ts';
import { useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { shownName } from '../cast/shown-name.ts';
import { StatusBadge } from '../cast/status-badge.tsx';
import { verdictStatus } from '../cast/status.ts';
import { LinkButton } from '../link-button.tsx';
import { Note } from '../note.tsx';
import { InactiveNote } from './inactive-note.tsx';
import { Effects, MethodPart } from './method-part.tsx';
import classes from './reasons.module.css';
import { RuleReasons } from './rule-reasons.tsx';
import { useWhatIf } from './use-what-if.ts';
import { VerdictNote } from './verdict-note.tsx';
import { WhatIfPanel } from './what-if-panel.tsx';

interface Props {
  readonly trait: ContentClass;
  readonly cast: Cast;
  readonly index: number;
  /** Shown first, in place of the rule that the game would ask. */
  readonly edited?: Rule | undefined;
}

const rules: { value: Rule; label: string }[] = [
  { value: 'CanBeGained', label: 'Gain' },
  { value: 'CanBeLost', label: 'Loss' },
];

/** Why one character has the verdict that they have, and what would change it. */
export function TraitReasons({ trait, cast, index, edited }: Props): ReactElement | null {
  const mod = useMod();
  const whatIf = useWhatIf(worldSample(mod, cast, { subject: 'character', index }));
  const tried = whatIf.sample.cast;
  const asked = ruleAsked(tried, index, trait);
  // A choice of rule lapses when the trait is given or taken, or the other rule is edited.
  const [choice, setChoice] = useState({ asked, edited, rule: edited ?? asked });
  if (choice.edited !== edited) setChoice({ asked, edited, rule: edited ?? asked });
  const rule = choice.asked === asked ? choice.rule : asked;
  const character = tried.characters[index];
  if (!character) return null;

  const met = changed(traitSample(mod, tried, index, trait, rule), whatIf.sample.loose);
  const setting = settingOf(tried);
  const verdict = verdictOf(
    mod,
    trait,
    { ...sheetOf(mod, character, setting), scene: whatIf.sample.scene },
    setting,
  );
  const question = questionOf(mod, trait, rule);
  const applied = questionOf(mod, trait, 'Apply');
  const write = (): void => reveal({ class: trait.name, field: rule, tab: 'form' });
  return (
    <article className={classes.reasons} aria-label={`Reasons for ${shownName(character)}`}>
      <header className={classes.header}>
        <h3>{shownName(character)}</h3>
        <output>
          <StatusBadge status={verdictStatus(verdict)} />
        </output>
        <SegmentedControl
          size="xs"
          aria-label="Rule to explain"
          data={rules}
          value={rule}
          transitionDuration={0}
          classNames={{ root: classes.rules, label: classes.rule }}
          onChange={(next) => setChoice({ asked, edited, rule: next })}
        />
      </header>
      {rule === asked ? (
        <VerdictNote
          trait={trait}
          verdict={verdict}
          showLossRule={() => setChoice({ asked, edited, rule: 'CanBeLost' })}
        />
      ) : (
        <Note>
          As they would be {rule === 'CanBeLost' ? 'with' : 'without'} {trait.label}:
        </Note>
      )}
      {question ? (
        <>
          <RuleReasons question={question} sample={met} onTry={whatIf.change} />
          <WhatIfPanel question={question} whatIf={whatIf} met={met} />
          <InactiveNote self={trait} method={rule} />
        </>
      ) : (
        <Note>
          {trait.label} has no {rule === 'CanBeLost' ? 'loss' : 'gain'} rule.{' '}
          <LinkButton onClick={write}>Write one</LinkButton>
        </Note>
      )}
      {applied && (
        <MethodPart question={applied}>
          <Effects question={applied} scene={traitSample(mod, tried, index, trait, 'CanBeLost').scene} />
          <InactiveNote self={trait} method="Apply" />
        </MethodPart>
      )}
    </article>
  );
}
