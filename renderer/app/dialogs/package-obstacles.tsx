import { Alert, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import type { SavePlan } from '../../../shared/workspace/save-plan.ts';
import { goToProblem } from '../../panels/problems/go-to-problem.ts';
import { showProblems } from '../../state/layout.ts';
import { SeverityIcon } from '../icons.tsx';
import { describeHolds } from '../save-state.tsx';
import { counted } from '../wording.ts';
import { DialogFrame } from './dialog-frame.tsx';
import classes from './dialogs.module.css';
import { PlaceLine } from './place-line.tsx';

const mostListed = 50;

interface Props {
  readonly errors: readonly Problem[];
  readonly held: SavePlan['held'];
}

function goTo(problem: Problem): void {
  showProblems(true);
  goToProblem(problem);
}

export function PackageObstacles({ errors, held }: Props): ReactElement {
  return (
    <DialogFrame title="The mod cannot be packaged yet" size={640} dismiss="Close">
      {errors.length > 0 && (
        <>
          <Text size="sm">Mend {counted(errors.length, 'error')} first. Press one to go there.</Text>
          <ul className={classes.box} aria-label="Errors">
            {errors.slice(0, mostListed).map((problem, index) => (
              <PlaceLine key={index} place={problem} onGo={() => goTo(problem)}>
                <SeverityIcon severity="error" />
                {problem.message}
              </PlaceLine>
            ))}
          </ul>
        </>
      )}
      {held.size > 0 && (
        <Alert color="yellow" p="xs" title="Some edits are not saved, and the zip would lack them">
          {describeHolds(held).join(' ')}
        </Alert>
      )}
    </DialogFrame>
  );
}
