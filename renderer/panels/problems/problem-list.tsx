import { ActionIcon, Button, Tooltip, UnstyledButton, VisuallyHidden } from '@mantine/core';
import { IconBellOff, IconWand } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { silenceEdit } from '../../../shared/checks/silence.ts';
import { contentsOf } from '../../../shared/workspace/content-order.ts';
import { fileName } from '../../../shared/workspace/file-versions.ts';
import { SeverityIcon } from '../../app/icons.tsx';
import { DeclareButton } from '../../screens/extensions/declare-button.tsx';
import { openDialog } from '../../state/dialogs.ts';
import { useMod } from '../../state/open-mod.ts';
import { useVirtualRows } from '../use-virtual-rows.ts';
import { afterOwner } from './after-owner.ts';
import { applyFix } from './apply-fix.ts';
import { goToProblem } from './go-to-problem.ts';
import classes from './problems-panel.module.css';

function ProblemRow({
  problem,
  isAccepted,
}: {
  readonly problem: Problem;
  readonly isAccepted: boolean;
}): ReactElement {
  const mod = useMod();
  const { severity, message, code, file, line, fix } = problem;
  const owner =
    problem.class === undefined ? undefined : contentsOf(mod).find(({ name }) => name === problem.class);
  return (
    <>
      <UnstyledButton className={classes.message} onClick={() => goToProblem(problem)}>
        <SeverityIcon severity={severity} />
        <span>
          <VisuallyHidden>{severity}: </VisuallyHidden>
          {owner !== undefined && <strong>{owner.label}</strong>}
          {owner === undefined ? message : afterOwner(owner, message)}{' '}
          <span className={classes.code}>{isAccepted ? `${code}, accepted` : code}</span>
        </span>
      </UnstyledButton>
      {fix && (
        <Button
          className={classes.fix}
          size="compact-xs"
          variant="light"
          title={fix.title}
          leftSection={<IconWand size={13} />}
          onClick={() => applyFix(problem)}
        >
          {fix.title}
        </Button>
      )}
      <DeclareButton problem={problem} />
      <UnstyledButton
        className={classes.place}
        title={`${file}:${line}`}
        aria-label={`${fileName(file)}:${line}`}
        onClick={() => goToProblem(problem, 'script')}
      >
        <span>{fileName(file)}</span>:{line}
      </UnstyledButton>
      <span className={classes.silence}>
        {silenceEdit(mod, problem, 'Any reason') && (
          <Tooltip label="Silence, with a reason">
            <ActionIcon
              size={22}
              variant="subtle"
              color="gray"
              aria-label="Silence"
              onClick={() => openDialog({ kind: 'silence', problem })}
            >
              <IconBellOff size={14} stroke={1.7} />
            </ActionIcon>
          </Tooltip>
        )}
      </span>
    </>
  );
}

interface ListProps {
  readonly reported: readonly Problem[];
  readonly accepted: readonly Problem[];
}

export function ProblemList({ reported, accepted }: ListProps): ReactElement {
  const problems = [...reported, ...accepted];
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const list = useVirtualRows(scroller, problems.length, 32);
  return (
    <div ref={setScroller} className={classes.scroller}>
      <ul className={classes.list} style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const problem = problems[index];
          return (
            <li
              key={index}
              ref={list.measureElement}
              data-index={index}
              className={classes.row}
              style={{ top: start }}
            >
              {problem && <ProblemRow problem={problem} isAccepted={index >= reported.length} />}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
