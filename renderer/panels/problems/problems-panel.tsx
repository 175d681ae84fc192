import { Text, UnstyledButton } from '@mantine/core';
import { IconChecks, IconChevronRight } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import type { Severity } from '../../../shared/checks/problem.ts';
import { SeverityIcon } from '../../app/icons.tsx';
import { counted } from '../../app/wording.ts';
import { problemsAreOpen, showProblems, toggleProblems, useLayout } from '../../state/layout.ts';
import { useProblems } from '../../state/open-mod.ts';
import { ofSeverity, severities } from '../../state/problems.ts';
import { ProblemList } from './problem-list.tsx';
import classes from './problems-panel.module.css';
import { useAccepted } from './use-accepted.ts';

export function ProblemsPanel(): ReactElement {
  const problems = useProblems();
  const isOpen = useLayout(problemsAreOpen);
  const [hidden, setHidden] = useState<readonly Severity[]>([]);
  const accepted = useAccepted();
  const [showsAccepted, setShowsAccepted] = useState(false);
  const shownAccepted = showsAccepted ? accepted : [];
  const shown = severities.flatMap((severity) =>
    hidden.includes(severity) ? [] : ofSeverity(problems, severity),
  );
  const isEmpty = shown.length + shownAccepted.length === 0;

  /** In the shut panel a count is a way in, so it never hides its problems. */
  function toggle(severity: Severity): void {
    const others = hidden.filter((other) => other !== severity);
    setHidden(isOpen && !hidden.includes(severity) ? [...others, severity] : others);
    showProblems(true);
  }

  return (
    <div className={classes.panel}>
      <div className={classes.bar}>
        <UnstyledButton className={classes.heading} aria-expanded={isOpen} onClick={toggleProblems}>
          <IconChevronRight size={13} aria-hidden />
          Problems
        </UnstyledButton>
        {severities.map((severity) => {
          const count = ofSeverity(problems, severity).length;
          return (
            <UnstyledButton
              key={severity}
              className={classes.filter}
              data-none={count === 0 || undefined}
              aria-pressed={!hidden.includes(severity)}
              onClick={() => toggle(severity)}
            >
              <SeverityIcon severity={severity} />
              {counted(count, severity)}
            </UnstyledButton>
          );
        })}
        {accepted.length > 0 && (
          <UnstyledButton
            className={classes.filter}
            title="Warnings and notes that Studio/baseline.json accepts"
            aria-pressed={showsAccepted}
            onClick={() => {
              setShowsAccepted(!isOpen || !showsAccepted);
              showProblems(true);
            }}
          >
            <IconChecks size={14} aria-hidden />
            {accepted.length} accepted
          </UnstyledButton>
        )}
      </div>
      {isOpen && !isEmpty && <ProblemList reported={shown} accepted={shownAccepted} />}
      {isOpen && isEmpty && (
        <Text size="sm" c="dimmed" px="md" py="sm">
          {problems.length === 0
            ? `The checks found nothing ${accepted.length > 0 ? 'new' : 'wrong'}. The mod is ready to package.`
            : `The filter hides ${counted(problems.length, 'problem')}. Press a count above to show its kind again.`}
        </Text>
      )}
    </div>
  );
}
