import type { ReactElement } from 'react';
import type { Bridge } from '../../../shared/mod/bridge/bridge-state.ts';
import type { ScaffoldBinding } from '../../../shared/rules/binding.ts';
import { holesIn } from '../../../shared/rules/scaffolds.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { BindingInput } from './binding-input.tsx';
import classes from './game-api.module.css';

interface Props {
  readonly binding: ScaffoldBinding;
  readonly bridge: Bridge;
  /** By hole, the events that need it and lack it. */
  readonly wanted: ReadonlyMap<string, readonly string[]>;
}

function neededBy([first, ...others]: readonly string[]): string {
  return others.length === 0 ? `${first} needs it` : `${first} and ${others.length} more need it`;
}

export function HoleList({ binding, bridge, wanted }: Props): ReactElement {
  const { name, holes, optionHoles = {}, required } = binding;
  const template = bridge.supplied[name];
  const used = holesIn(template ?? '');
  const rows = (some: Readonly<Record<string, string>>): ReactElement[] =>
    Object.entries(some).map(([hole, help]) => {
      const events = wanted.get(hole);
      return (
        <div key={hole} data-hole={hole}>
          <dt>
            <code>{`{{${hole}}}`}</code>
          </dt>
          <dd>
            {help}{' '}
            {used.has(hole) ? (
              <b data-tone="bound">In use.</b>
            ) : events ? (
              <b data-tone="wanting">
                {template === undefined ? '' : 'Missing: '}
                {neededBy(events)}.
              </b>
            ) : (
              required.includes(hole) && <b>Required.</b>
            )}
          </dd>
        </div>
      );
    });
  return (
    <>
      <dl className={classes.holes}>{rows(holes)}</dl>
      {Object.keys(optionHoles).length > 0 && (
        <>
          <p>
            For each option, between <code>{'{{#options}}'}</code> and <code>{'{{/options}}'}</code>:
          </p>
          <dl className={classes.holes}>{rows(optionHoles)}</dl>
        </>
      )}
    </>
  );
}

export function ScaffoldEditor({ binding, bridge }: Omit<Props, 'wanted'>): ReactElement {
  return (
    <>
      <BindingInput binding={binding} bridge={bridge} />
      <details className={classes.example}>
        <summary>An example, with made-up names</summary>
        <p>
          It shows the shape only. Replace each name that holds “MadeUp” with the real one, from the game’s
          scripts.
        </p>
        <CodeBlock code={binding.example} />
      </details>
    </>
  );
}
