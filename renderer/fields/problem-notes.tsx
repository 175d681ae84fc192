import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import { applyFix } from '../panels/problems/apply-fix.ts';
import { DeclareButton } from '../screens/extensions/declare-button.tsx';
import { Note } from './note.tsx';
import { useRowButton } from './row-buttons.ts';

function ProblemNote({ problem }: { readonly problem: Problem }): ReactElement {
  const { severity, message, fix } = problem;
  const inRow = useRowButton();
  return (
    <Note severity={severity}>
      <p>{message}</p>
      {fix && (
        <Button {...inRow} size="compact-xs" variant="default" onClick={() => applyFix(problem)}>
          {fix.title}
        </Button>
      )}
      <DeclareButton problem={problem} />
    </Note>
  );
}

export function ProblemNotes({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  return (
    <>
      {problems.map((problem, index) => (
        <ProblemNote key={index} problem={problem} />
      ))}
    </>
  );
}
