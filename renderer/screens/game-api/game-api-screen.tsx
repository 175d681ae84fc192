import { Button, TextInput } from '@mantine/core';
import { IconArchive, IconSearch } from '@tabler/icons-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { bridgeOf } from '../../../shared/mod/bridge/bridge-state.ts';
import { counted } from '../../app/wording.ts';
import { TextButton } from '../../fields/text-button.tsx';
import { useMod } from '../../state/open-mod.ts';
import { showScreen, useScreen } from '../../state/screen.ts';
import { BridgeNotices } from './bridge-notices.tsx';
import { entriesOf, fitsSearch, isWanting, sectionsOf, type Entry } from './entries.ts';
import { EntryRow } from './entry-row.tsx';
import classes from './game-api.module.css';
import { SetsDialog } from './sets-dialog.tsx';

function summaryOf(entries: readonly Entry[]): string {
  const needed = entries.filter(({ isNeeded }) => isNeeded);
  const unbound = needed.filter(isWanting).length;
  if (needed.length === 0) return 'This mod needs no bindings.';
  return `This mod needs ${counted(needed.length, 'binding')}, and ${unbound === 0 ? 'lacks none' : `lacks ${unbound}`}.`;
}

export function GameApiScreen(): ReactElement {
  const mod = useMod();
  const request = useScreen();
  const bridge = bridgeOf(mod);
  const entries = useMemo(() => entriesOf(mod), [mod]);
  const [search, setSearch] = useState({ text: '', request });
  const [showsSets, setShowsSets] = useState(false);
  const searched = search.request === request ? search.text : '';

  // The order holds while the same bindings are needed, so that a row does not jump away as it is bound.
  const needs = entries.flatMap(({ id, isNeeded }) => (isNeeded ? id : [])).join();
  const [order, setOrder] = useState({ needs, sections: sectionsOf(entries) });
  if (order.needs !== needs) setOrder({ needs, sections: sectionsOf(entries) });

  const page = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const row = page.current?.querySelector(`[data-entry="${CSS.escape(request.item ?? '')}"]`);
    row?.scrollIntoView({ block: 'center' });
    row?.querySelector('textarea')?.focus({ preventScroll: true });
  }, [request]);

  const found = new Map(
    entries.filter((entry) => fitsSearch(entry, searched)).map((entry) => [entry.id, entry]),
  );
  return (
    <div ref={page}>
      <BridgeNotices bridge={bridge} />
      <div className={classes.top}>
        <output>{summaryOf(entries)}</output>
        <TextInput
          size="xs"
          type="search"
          aria-label="Search words"
          placeholder="Search"
          leftSection={<IconSearch size={14} />}
          value={searched}
          onChange={(event) => setSearch({ text: event.currentTarget.value, request })}
        />
        <Button
          size="xs"
          variant="default"
          leftSection={<IconArchive size={14} />}
          onClick={() => setShowsSets(true)}
        >
          Binding sets
        </Button>
        <p>
          Every word works in the previews. One whose script is not published works in the game only once you
          bind it: copy the call from the installed game’s scripts, and press Enter. An event also needs a
          scaffold: one of the game’s classes, with holes for the studio to fill.{' '}
          <b>Only a binding’s syntax can be checked here.</b> A name that the game lacks is a compile error
          when it starts.{' '}
          {mod.installation.game === null && (
            <>
              <TextButton onClick={() => showScreen('installed', 'game')}>Find the game</TextButton> to have
              its calls proposed.
            </>
          )}
        </p>
      </div>
      {order.sections.map(([title, ids]) => {
        const shown = ids.flatMap((id) => found.get(id) ?? []);
        return (
          shown.length > 0 && (
            <section key={title} className={classes.section} aria-label={title}>
              <h2>{title}</h2>
              <ul>
                {shown.map((entry) => (
                  <EntryRow key={entry.id} entry={entry} bridge={bridge} />
                ))}
              </ul>
            </section>
          )
        );
      })}
      {found.size === 0 && <p className={classes.empty}>No word fits that search.</p>}
      {showsSets && <SetsDialog supplied={bridge.supplied} onClose={() => setShowsSets(false)} />}
    </div>
  );
}
