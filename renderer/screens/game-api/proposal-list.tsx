import { Button } from '@mantine/core';
import type { ReactElement } from 'react';
import type { Proposal } from '../../../shared/mod/installed/proposals/proposal.ts';
import { acceptingEdits, offerFor } from '../../../shared/mod/installed/proposals/proposals.ts';
import type { Binding } from '../../../shared/rules/binding.ts';
import { counted } from '../../app/wording.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { dropInput } from '../../state/inputs.ts';
import { editOrExplain, useMod } from '../../state/open-mod.ts';
import { SeenLine } from '../installed/seen-line.tsx';
import { draftKey } from './binding-input.tsx';
import classes from './game-api.module.css';

function ProposalItem({
  binding,
  proposal,
}: {
  readonly binding: Binding;
  readonly proposal: Proposal;
}): ReactElement {
  const { code, seen, count, doubts, also } = proposal;
  const { name } = binding;
  const remarks = [...Object.entries(also).map(([type, as]) => `It also binds ${type} to ${as}.`), ...doubts];

  function accept(button: HTMLElement): void {
    // The button goes away with the edit, so the focus needs a new place.
    const input = button.closest('[data-entry]')?.querySelector('textarea');
    if (!editOrExplain(acceptingEdits(binding, proposal), { label: `Bind ${name}` })) return;
    dropInput(draftKey(name));
    input?.focus();
  }

  return (
    <div className={classes.proposal} data-proposal>
      <CodeBlock code={code} />
      <Button
        size="compact-xs"
        variant="default"
        aria-label={`Accept ${code.includes('\n') ? `the proposal from ${seen[0]?.file}` : code} for ${name}`}
        onClick={(event) => accept(event.currentTarget)}
      >
        Accept
      </Button>
      {seen.map((place) => (
        <SeenLine key={`${place.line} ${place.file}`} seen={place} />
      ))}
      {count > seen.length && <p>And {counted(count - seen.length, 'more use')}.</p>}
      {remarks.length > 0 && <p>{remarks.join(' ')}</p>}
    </div>
  );
}

/** What installed scripts offer for an empty binding. Only the best is shown unasked. */
export function ProposalList({
  binding,
  isNeeded,
}: {
  readonly binding: Binding;
  readonly isNeeded: boolean;
}): ReactElement | undefined {
  const mod = useMod();
  if (mod.outside.scripts.size === 0) return undefined;
  const { proposals, models } = offerFor(mod, binding);
  const items = proposals.map((proposal) => (
    <ProposalItem key={proposal.code} binding={binding} proposal={proposal} />
  ));
  if (items.length + models.length === 0)
    return isNeeded ? (
      <p className={classes.unproposed}>Nothing in the installed scripts looks like it.</p>
    ) : undefined;
  return (
    <div className={classes.proposals}>
      {items.length > 0 && <b>From the installed scripts</b>}
      {items[0]}
      {items.length > 1 && (
        <details className={classes.example}>
          <summary>{counted(items.length - 1, 'other proposal')}</summary>
          {items.slice(1)}
        </details>
      )}
      {models.length > 0 && (
        <details className={classes.example} open={items.length === 0}>
          <summary>Installed classes to write it after</summary>
          {models.map(({ class: name, seen, overrides }) => (
            <div key={`${name} ${seen.file}`} className={classes.proposal}>
              {[seen, ...overrides].map((place, i) => (
                <SeenLine key={i} seen={place} />
              ))}
            </div>
          ))}
        </details>
      )}
    </div>
  );
}
