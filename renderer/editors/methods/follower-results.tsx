import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import { isTextKey } from '../../../shared/game/value.ts';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import type { Mod, ModClass } from '../../../shared/mod/model.ts';
import { describesItself, methodOf } from '../../../shared/mod/rules.ts';
import { runMethod } from '../../../shared/mod/run-method.ts';
import type { Form } from '../../../shared/rules/forms/form.ts';
import { splitGuard } from '../../../shared/rules/forms/guard.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { Note } from '../../fields/note.tsx';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import classes from './methods.module.css';

function tooltipAt(mod: Mod, className: string, method: string, level: number): string {
  const outcome = runMethod(mod, className, method, { building: { Level: level } });
  if (!outcome?.known) return `Unknown. ${outcome?.reason ?? ''}`;
  const { value } = outcome;
  return isTextKey(value) ? `The text ${value.ns}.${value.key}` : typeof value === 'string' ? value : '';
}

function Tooltips({
  className,
  method,
}: {
  readonly className: string;
  readonly method: string;
}): ReactElement {
  const mod = useMod();
  const texts = [...new Set([1, 2].map((level) => tooltipAt(mod, className, method, level)))];
  return (
    <div className={classes.tooltips}>
      {texts.map((text, i) => (
        <p key={text}>
          <small>{texts.length > 1 ? `Tooltip at level ${i + 1}` : 'Tooltip'}</small>
          {text}
        </p>
      ))}
    </div>
  );
}

interface FollowerResultsProps {
  readonly modClass: ModClass;
  readonly name: string;
  readonly form: Form | undefined;
  readonly problemsOf: (method: string) => readonly Problem[];
  readonly onEdit: (method: string) => void;
}

/** What a list of modifiers gives: the script that adds them, the script that takes them back, and their words. */
export function FollowerResults({
  modClass,
  name,
  form,
  problemsOf,
  onEdit,
}: FollowerResultsProps): ReactElement {
  const mod = useMod();
  const { undoneBy, describedBy } = methodOf(modClass, name) ?? {};
  const states = [name, undoneBy, describedBy].flatMap((one) => modClass.methods[one ?? ''] ?? []);
  const reword = (rule: Form): boolean =>
    editOrExplain([{ kind: 'set-rule', class: modClass.name, method: name, rule, reword: true }], {
      label: 'Reword the tooltip',
    });

  return (
    <div className={classes.results}>
      {states.map(({ name: one, body }) => (
        <div key={one} data-result data-field={one === name ? undefined : one}>
          <TextButton aria-label={`Edit ${one} as script`} onClick={() => onEdit(one)}>
            {one}
          </TextButton>
          <div>
            {one === describedBy ? (
              <Tooltips className={modClass.name} method={one} />
            ) : (
              <CodeBlock code={splitGuard(body, bridgeOf(mod).namespace).rest} />
            )}
            {one === describedBy && !describesItself(mod, modClass, name) && (
              <Note severity="note">
                <p>Written by hand, so it does not follow the modifiers.</p>
                {form?.kind === 'modifiers' && form.modifiers.length > 0 && (
                  <Button size="compact-xs" variant="default" onClick={() => reword(form)}>
                    Reword it from them
                  </Button>
                )}
              </Note>
            )}
            {one !== name && <ProblemNotes problems={problemsOf(one)} />}
          </div>
        </div>
      ))}
      <ProblemNotes
        problems={[undoneBy, describedBy].flatMap((one) =>
          one && !modClass.methods[one] ? problemsOf(one) : [],
        )}
      />
    </div>
  );
}
