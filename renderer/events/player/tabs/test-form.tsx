import { Checkbox } from '@mantine/core';
import { type ReactElement, useMemo, useState } from 'react';
import type { Replay } from '../../../../shared/play/playthrough.ts';
import { keeping, proposeScenario } from '../../../../shared/play/saved/propose.ts';
import { saveScenario } from '../../../../shared/play/saved/scenarios.ts';
import { LinkButton } from '../../../previews/link-button.tsx';
import { isTicked, tickKey, type Ticks } from '../model/ticks.ts';
import { titledExpectation, titledInput } from '../model/titled.ts';
import { NameForm } from './name-form.tsx';
import classes from './tabs.module.css';

export function TestForm({
  run,
  onDone,
}: {
  readonly run: Replay;
  readonly onDone: () => void;
}): ReactElement {
  const { play, inputs } = run.playthrough;
  const scenario = useMemo(() => proposeScenario(run.playthrough), [run]);
  const [ticks, setTicks] = useState<Ticks>(new Map());
  const kept = keeping(scenario, (expectation, step) => isTicked(ticks, expectation, step));

  function tickAll(isOn: boolean): void {
    setTicks(
      new Map(
        scenario.steps.flatMap(({ expect = [] }, step) =>
          expect.map((one) => [tickKey(one, step), isOn] as const),
        ),
      ),
    );
  }

  return (
    <section aria-label="Save as a test">
      <NameForm noun="test" save={(mod, name) => saveScenario(mod, name, kept)} onSaved={onDone} />
      <div className={`${classes.row} ${classes.turn}`}>
        <span>Tick what must stay true.</span>
        <LinkButton onClick={() => tickAll(true)}>All</LinkButton>
        <LinkButton onClick={() => tickAll(false)}>None</LinkButton>
        <LinkButton onClick={onDone}>Cancel</LinkButton>
      </div>
      {scenario.steps.map(({ expect = [], ...input }, step) => (
        <fieldset key={step} className={classes.step}>
          <legend>
            {step + 1}. {titledInput(play.mod, inputs[step] ?? input)}
          </legend>
          {expect.map((expectation) => {
            const key = tickKey(expectation, step);
            return (
              <Checkbox
                key={key}
                size="xs"
                label={titledExpectation(play.mod, expectation, expect)}
                checked={isTicked(ticks, expectation, step)}
                onChange={({ currentTarget }) => setTicks(new Map(ticks).set(key, currentTarget.checked))}
              />
            );
          })}
        </fieldset>
      ))}
    </section>
  );
}
