import type { ReactElement } from 'react';
import { type Fact, factsOf } from '../../../shared/cast/reasons/facts.ts';
import { type Question, questionOf } from '../../../shared/cast/reasons/question.ts';
import { refusalOf } from '../../../shared/cast/reasons/refusal.ts';
import { isRecord } from '../../../shared/game/value.ts';
import type { ContentClass, Mod } from '../../../shared/mod/model.ts';
import { contextOf } from '../../../shared/mod/rules.ts';
import type { Scene } from '../../../shared/mod/run-method.ts';
import { useMod } from '../../state/open-mod.ts';
import { StatusBadge } from '../cast/status-badge.tsx';
import type { Status } from '../cast/status.ts';
import { GameText } from '../player/game-text.tsx';
import { InactiveNote } from '../reasons/inactive-note.tsx';
import { Effects, MethodPart } from '../reasons/method-part.tsx';
import { RuleReasons } from '../reasons/rule-reasons.tsx';
import { UnknownNote } from '../reasons/unknown-note.tsx';
import type { WhatIf } from '../reasons/use-what-if.ts';
import { WhatIfPanel } from '../reasons/what-if-panel.tsx';
import { answerStatus } from './answer-status.ts';
import { SampleList } from './sample-list.tsx';
import classes from './samples.module.css';

/** The first of the button and the requirement that stands in the way. */
function statusOf(mod: Mod, gates: readonly Question[], scene: Scene): Status {
  const statuses = gates.map((gate) => answerStatus(gate.odds(scene), yes.text, refusalOf(mod, gate, scene)));
  return statuses.find(({ tone }) => tone === 'bad') ?? statuses.find(({ text }) => text !== yes.text) ?? yes;
}

// Its price and required buildings are not weighed, so this does not say that it can be built.
const yes: Status = { tone: 'good', text: 'Offered' };

/** The slider for Level stops at the building's own highest, and one that cannot be raised has none. */
function withinLevels(fact: Fact, { values }: ContentClass): Fact[] {
  const { gives } = fact.word;
  if (fact.key !== 'level' || gives.kind !== 'number') return [fact];
  const highest = typeof values['MaxLevel'] === 'number' ? values['MaxLevel'] : 0;
  return highest > 1 ? [{ ...fact, word: { ...fact.word, gives: { ...gives, usual: [1, highest] } } }] : [];
}

function Gate({ question, whatIf }: { readonly question: Question; readonly whatIf: WhatIf }): ReactElement {
  const { scene } = whatIf.sample;
  const result = question.value(scene);
  const members = result.known && isRecord(result.value) ? result.value : {};
  const reason = members['Reason'] ?? members['reason'];
  const odds = question.odds(scene);
  return (
    <MethodPart question={question}>
      {reason && (
        <p className={classes.tooltip}>
          “<GameText value={reason} />”
        </p>
      )}
      {!result.known && odds.known && odds.value === 0 && <UnknownNote unknown={result} />}
      <RuleReasons question={question} sample={whatIf.sample} onTry={whatIf.change} />
    </MethodPart>
  );
}

function EffectsText({
  question,
  scene,
}: {
  readonly question: Question;
  readonly scene: Scene;
}): ReactElement {
  const text = question.value(scene);
  if (!text.known) return <UnknownNote unknown={text} />;
  return (
    <p className={classes.tooltip}>
      <GameText value={text.value} missing="No text" />
    </p>
  );
}

export function BuildingSamples({ self }: { readonly self: ContentClass }): ReactElement {
  const mod = useMod();
  const asked = ['GetBuildButtonInfo', 'CanBuild', 'OnAdd', 'GetEffectsText'].map((method) =>
    questionOf(mod, self, method),
  );
  const [, , added, worded] = asked;
  const gates = asked.slice(0, 2).flatMap((question) => question ?? []);
  const all = asked.flatMap((question) => question ?? []);
  const facts = [
    ...factsOf([{ word: 'population' }, { word: 'level' }], contextOf(mod, self, 'OnAdd')),
    ...gates.flatMap((gate) => gate.facts),
    // Adding to a modifier reads it too, but nothing hangs on that.
    ...(added?.facts.filter(({ word }) => !word.adjusted) ?? []),
  ].flatMap((fact) => withinLevels(fact, self));
  return (
    <SampleList
      label="Sample settlements"
      subject="settlement"
      result={({ scene }) => <StatusBadge status={statusOf(mod, gates, scene)} />}
      detail={(whatIf) => (
        <>
          {gates.map((gate) => (
            <Gate key={gate.method} question={gate} whatIf={whatIf} />
          ))}
          {added && (
            <MethodPart question={added}>
              <Effects question={added} scene={whatIf.sample.scene} />
            </MethodPart>
          )}
          {worded && (
            <MethodPart question={worded}>
              <EffectsText question={worded} scene={whatIf.sample.scene} />
            </MethodPart>
          )}
          {all[0] && <WhatIfPanel question={all[0]} whatIf={whatIf} facts={facts} />}
          {all.map(({ method }) => (
            <InactiveNote key={method} self={self} method={method} />
          ))}
        </>
      )}
    />
  );
}
