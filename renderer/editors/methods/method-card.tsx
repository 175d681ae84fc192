import { Button } from '@mantine/core';
import { useRef, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import type { Method } from '../../../shared/game/content-type.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { ModClass } from '../../../shared/mod/model.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import controls from '../../fields/controls.module.css';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { ownBody } from './broken-body.ts';
import { MethodCode } from './method-code.tsx';
import classes from './methods.module.css';

interface MethodCardProps {
  readonly modClass: ModClass;
  readonly name: string;
  readonly method: Method;
  readonly problems: readonly Problem[];
  readonly hidden: boolean;
}

function signatureOf(name: string, { returns, parameters, isConst }: Method): string {
  const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ');
  return `${returns} ${name}(${list})${isConst ? ' const' : ''}`;
}

export function MethodCard({ modClass, name, method, problems, hidden }: MethodCardProps): ReactElement {
  const mod = useMod();
  const card = useRef<HTMLDivElement>(null);
  const state = modClass.methods[name];
  const own = ownBody(mod, modClass, name);
  const inherited = own === undefined ? state : undefined;
  const broken = modClass.faults.length > 0;
  // A body uses the file's own names for the parameters.
  const written =
    state && mod.files[state.file]?.text.slice(state.node.signature.start, state.node.signature.end);

  function change(edit: Edit, label: string, focus: string): void {
    if (!editOrExplain([edit], { label })) return;
    requestAnimationFrame(() => card.current?.querySelector<HTMLElement>(focus)?.focus());
  }
  const target = { class: modClass.name, method: name };
  const override = (): void =>
    change({ kind: 'set-method', ...target, body: method.starter }, `Override ${name}`, '.cm-content');
  const remove = (): void => change({ kind: 'remove-method', ...target }, `Remove ${name}`, 'header button');

  return (
    <div
      ref={card}
      className={classes.card}
      data-field={name}
      data-origin={own ? 'own' : inherited ? 'inherited' : 'default'}
      hidden={hidden}
    >
      <header>
        <h3 className={controls.marked}>{method.label}</h3>
        <Button
          size="compact-xs"
          variant="default"
          disabled={broken}
          aria-label={own ? `Remove ${name}` : `Override ${name}`}
          onClick={own ? remove : override}
        >
          {own ? 'Remove' : 'Override'}
        </Button>
        <p>{method.help}</p>
      </header>
      <code className={classes.signature}>{written ?? signatureOf(name, method)}</code>
      {own && (
        <MethodCode className={modClass.name} method={name} own={own} readOnly={broken && !own.broken} />
      )}
      {inherited && (
        <>
          <CodeBlock code={inherited.body} />
          <p className={classes.inherited}>
            Inherited from{' '}
            <TextButton onClick={() => reveal({ class: inherited.class, field: name })}>
              {inherited.class}
            </TextButton>
          </p>
        </>
      )}
      <ProblemNotes problems={problems} />
    </div>
  );
}
