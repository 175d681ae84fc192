import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import { editOrExplain } from '../state/open-mod.ts';
import { Note } from './note.tsx';
import { useRowButton } from './row-buttons.ts';

export function ProblemNotes({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  const inRow = useRowButton();
  return (
    <>
      {problems.map(({ severity, message, fix }, index) => (
        <Note key={index} severity={severity}>
          <p>{message}</p>
          {fix && (
            <Button
              {...inRow}
              size="compact-xs"
              variant="default"
              onClick={() => editOrExplain(fix.edits, { label: fix.title })}
            >
              {fix.title}
            </Button>
          )}
        </Note>
      ))}
    </>
  );
}
