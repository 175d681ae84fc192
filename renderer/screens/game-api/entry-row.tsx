import type { ReactElement } from 'react';
import type { Bridge } from '../../../shared/mod/bridge/bridge-state.ts';
import { wordEvidence } from '../../../shared/mod/installed/learned-profile.ts';
import { headingOf } from '../../../shared/rules/binding-code.ts';
import { lexiconOf } from '../../../shared/rules/lexicon.ts';
import { CodeBlock } from '../../code/code-block.tsx';
import { useMod } from '../../state/open-mod.ts';
import { SeenLine } from '../installed/seen-line.tsx';
import { BindingInput } from './binding-input.tsx';
import { type Entry, isWanting } from './entries.ts';
import classes from './game-api.module.css';
import { ProposalList } from './proposal-list.tsx';
import { HoleList, ScaffoldEditor } from './scaffold-editor.tsx';
import { UseList } from './use-list.tsx';

const evidenceWords: Readonly<Record<Entry['evidence'], readonly [string, string]>> = {
  documented: ['Documented', 'The game’s modding reference shows this script.'],
  installed: ['Installed', 'Scripts that are installed on this machine use it.'],
  declared: ['Declared', 'An extension declares it, and the studio has not seen it in the game.'],
  observed: ['Observed', 'Seen in the game’s public files, but not in its reference.'],
  inferred: ['Inferred', 'Not in the reference, but closely modelled on script that is.'],
  unknown: ['Not published', 'No script for it is public, so it needs a binding.'],
};

function leadOf({ binding, isNeeded, isBound }: Entry): string {
  if (!isNeeded || isBound) return 'Used by';
  return binding?.kind === 'type'
    ? 'It is UObject until bound, so no binding can use its members. Needed by'
    : 'Inactive in the game until bound:';
}

export function EntryRow({
  entry,
  bridge,
}: {
  readonly entry: Entry;
  readonly bridge: Bridge;
}): ReactElement {
  const { id, title, help, script, binding, uses, isNeeded, isBound, wanted = new Map() } = entry;
  const mod = useMod();
  const word = script === undefined ? undefined : lexiconOf(mod.profile).find(id);
  const { evidence, seen } = word ? wordEvidence(mod, word) : { evidence: entry.evidence, seen: undefined };
  const [evidenceLabel, evidenceHelp] = evidenceWords[evidence];
  const heading = binding?.kind === 'call' ? headingOf(binding, bridge.supplied) : script;
  return (
    <li className={classes.entry} data-entry={id} data-wanting={isWanting(entry) || undefined}>
      <div>
        <div className={classes.title}>
          <h3>
            <code>{title}</code>
          </h3>
          <span data-tone={evidence} title={evidenceHelp}>
            {evidenceLabel}
          </span>
          {isBound && !isWanting(entry) && <span data-tone="bound">Bound</span>}
          {isBound && isWanting(entry) && <span data-tone="wanting">Lacks holes</span>}
          {isNeeded && !isBound && <span data-tone="wanting">Not bound</span>}
        </div>
        <p>{help}</p>
        {(isNeeded || uses.length > 0) && (
          <p className={classes.uses}>
            {leadOf(entry)}{' '}
            {uses.length > 0 ? <UseList uses={uses} /> : 'script outside the overridable methods.'}
          </p>
        )}
        {binding?.kind === 'scaffold' && <HoleList binding={binding} bridge={bridge} wanted={wanted} />}
      </div>
      <div className={classes.script}>
        {heading !== undefined && <CodeBlock code={heading} />}
        {binding?.kind === 'scaffold' ? (
          <ScaffoldEditor binding={binding} bridge={bridge} />
        ) : (
          binding && <BindingInput binding={binding} bridge={bridge} />
        )}
        {seen && <SeenLine seen={seen} />}
        {binding && !isBound && !bridge.fault && <ProposalList binding={binding} isNeeded={isNeeded} />}
      </div>
    </li>
  );
}
