import { Button } from '@mantine/core';
import { type ReactElement, useMemo, useState } from 'react';
import { eventPath } from '../../../../shared/events/schema/event.ts';
import type { Playthrough, Replay } from '../../../../shared/play/playthrough.ts';
import { runScenario, type ScenarioResult } from '../../../../shared/play/saved/run-scenario.ts';
import { scenariosIn } from '../../../../shared/play/saved/scenarios.ts';
import { Note } from '../../../previews/note.tsx';
import { select } from '../../../state/selection.ts';
import { FaultLine } from '../fault-line.tsx';
import { turnedTo } from '../model/desk.ts';
import { titledSentences } from '../model/titled.ts';
import { changeDesk } from '../player-state.ts';
import { FileActions } from './file-actions.tsx';
import classes from './tabs.module.css';
import { TestForm } from './test-form.tsx';

const verdicts = { passed: 'Passes', diverged: 'Fails', broken: 'Cannot run' };

function openTest(name: string, { origin, inputs, trace }: Playthrough): void {
  const event = trace.find((entry) => entry.kind === 'begin')?.event;
  const session = { source: { label: `the test “${name}”`, origin }, inputs };
  changeDesk((_mod, desk) => ({ ...turnedTo(desk, event ?? desk.opening), session }));
  if (event !== undefined) select({ file: eventPath(event) });
}

function Cause({ result }: { readonly result: ScenarioResult }): ReactElement | null {
  if (result.status === 'passed') return null;
  if (result.status === 'broken') return <FaultLine fault={result.fault} />;
  const { step, doing, expected, actual, file, line } = result.divergence;
  const message = `At step ${step} (${doing}) it expects that ${expected}, but ${actual}.`;
  return <FaultLine fault={{ file, line, message }} />;
}

export function TestsTab({ run }: { readonly run: Replay }): ReactElement {
  const { play, turns } = run.playthrough;
  const { mod } = play;
  const [isSaving, setSaving] = useState(false);
  const tests = useMemo(
    () => scenariosIn(mod).map((file) => ({ file, result: runScenario(mod, file, titledSentences(mod)) })),
    [mod],
  );
  const canSave = turns.length > 0 && play.stopped === undefined;
  if (isSaving && canSave) return <TestForm run={run} onDone={() => setSaving(false)} />;
  const passing = tests.filter(({ result }) => result.status === 'passed').length;
  return (
    <>
      <div className={classes.row}>
        <span>
          {tests.length === 0 ? 'The mod has no tests yet.' : `${passing} of ${tests.length} passing`}
        </span>
        <Button size="xs" disabled={!canSave} onClick={() => setSaving(true)}>
          Save as a test
        </Button>
      </div>
      <ul className={`${classes.list} ${classes.cards}`} aria-label="Tests">
        {tests.map(({ file, result }) => (
          <li key={file.path}>
            <div className={classes.row}>
              <span>
                <b className={classes.verdict} data-status={result.status}>
                  {verdicts[result.status]}
                </b>{' '}
                {file.name}
              </span>
              <FileActions
                file={file}
                verb="Open"
                onUse={result.status === 'broken' ? undefined : () => openTest(file.name, result.playthrough)}
              />
            </div>
            <Cause result={result} />
          </li>
        ))}
      </ul>
      <Note>A test replays its steps after each edit, and checks what you ticked.</Note>
    </>
  );
}
