import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../shared/checks/problem.ts';
import { editOrExplain } from '../state/open-mod.ts';
import { Note } from './note.tsx';

export function ProblemNotes({ problems }: { readonly problems: readonly Problem[] }): ReactElement {
  return (
    <>
      {problems.map(({ severity, message, fix }, index) => (
        <Note key={index} severity={severity}>
          <p>{message}</p>
          {fix && (
            <Button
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
