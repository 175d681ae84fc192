import { Button } from '@mantine/core';
import { useRef, type ReactElement } from 'react';
import type { Problem } from '../../../shared/checks/problem.ts';
import type { Method } from '../../../shared/game/content-type.ts';
import type { Edit } from '../../../shared/mod/edit.ts';
import type { MethodState, ModClass } from '../../../shared/mod/model.ts';
import { methodOf } from '../../../shared/mod/rules.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import controls from '../../fields/controls.module.css';
import { ProblemNotes } from '../../fields/problem-notes.tsx';
import { TextButton } from '../../fields/text-button.tsx';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { reveal } from '../../state/selection.ts';
import { ownBody } from './broken-body.ts';
import { MethodCode } from './method-code.tsx';
import classes from './methods.module.css';
import { enablingEdits } from './rule-edits.ts';

interface InheritedNoteProps {
  readonly state: MethodState;
  /** Rule text to show in place of its script. */
  readonly shown?: string | undefined;
}

export function InheritedNote({ state, shown }: InheritedNoteProps): ReactElement {
  return (
    <>
      {shown === undefined ? <CodeBlock code={state.body} /> : <pre className="code-block">{shown}</pre>}
      <p className={classes.inherited}>
        Inherited from{' '}
        <TextButton onClick={() => reveal({ class: state.class, field: state.name })}>
          {state.class}
        </TextButton>
      </p>
    </>
  );
}

interface MethodCardProps {
  readonly modClass: ModClass;
  readonly name: string;
  readonly problems: readonly Problem[];
  readonly hidden?: boolean;
  /** It is the Script view of a rule's card, alone or among several, and that card has the heading. */
  readonly within?: 'one' | 'several';
}

function signatureOf(name: string, { returns, parameters, isConst }: Method): string {
  const list = parameters.map((parameter) => `${parameter.type} ${parameter.name}`).join(', ');
  return `${returns} ${name}(${list})${isConst ? ' const' : ''}`;
}

/** One method as script. */
export function MethodCard({
  modClass,
  name,
  problems,
  hidden,
  within,
}: MethodCardProps): ReactElement | null {
  const mod = useMod();
  const card = useRef<HTMLDivElement>(null);
  const method = methodOf(modClass, name);
  if (!method) return null;
  const state = modClass.methods[name];
  const own = ownBody(mod, modClass, name);
  const inherited = own === undefined ? state : undefined;
  const broken = modClass.faults.length > 0;
  // A body uses the file's own names for the parameters.
  const written =
    state && mod.scriptAt(state.file)?.text.slice(state.node.signature.start, state.node.signature.end);

  function change(edits: readonly Edit[], label: string, focus: string): void {
    if (!editOrExplain(edits, { label })) return;
    requestAnimationFrame(() => card.current?.querySelector<HTMLElement>(focus)?.focus());
  }
  const target = { class: modClass.name, method: name };
  const override = (): void =>
    change(
      [
        ...enablingEdits(mod, modClass, name),
        { kind: 'set-method', ...target, body: inherited?.body ?? method.starter },
      ],
      `Override ${name}`,
      '.cm-content',
    );
  const remove = (): void => change([{ kind: 'remove-method', ...target }], `Remove ${name}`, 'button');

  const button = (
    <Button
      size="compact-xs"
      variant="default"
      disabled={broken}
      aria-label={own ? `Remove ${within ? 'only ' : ''}${name}` : `Override ${name}`}
      onClick={own ? remove : override}
    >
      {own ? 'Remove' : 'Override'}
    </Button>
  );
  return (
    <div
      ref={card}
      className={within ? classes.script : classes.card}
      data-method={name}
      data-field={within && method.form ? undefined : name}
      data-origin={own ? 'own' : inherited ? 'inherited' : 'default'}
      hidden={hidden}
    >
      {!within && (
        <header>
          <h3 className={controls.marked}>{method.label}</h3>
          {button}
          <p>{method.help}</p>
        </header>
      )}
      <div className={classes.signature}>
        <code title={method.help}>{written ?? signatureOf(name, method)}</code>
        {(within === 'several' || (within && !own)) && button}
      </div>
      {own && (
        <MethodCode className={modClass.name} method={name} own={own} readOnly={broken && !own.broken} />
      )}
      {inherited && <InheritedNote state={inherited} />}
      <ProblemNotes problems={problems} />
    </div>
  );
}
