import type { Mod } from '../../../../shared/mod/model.ts';
import { type Snapshot, snapshotOf } from '../../../../shared/play/snapshot.ts';
import type { Choice } from './choice.ts';
import { isPartOf } from './related.ts';
import { type Run, runOf, type Session } from './run.ts';

/** What the player holds while a mod is open. */
export interface Desk {
  readonly choice: Choice;
  /** The event that the playthrough in hand was opened for. */
  readonly opening: string;
  readonly session: Session;
  /** The other events' playthroughs, by their openings. */
  readonly shelved: ReadonlyMap<string, Session>;
  readonly quick?: (Pick<Desk, 'opening' | 'session'> & { readonly snapshot: Snapshot }) | undefined;
}

export const emptyDesk: Desk = { choice: {}, opening: '', session: { inputs: [] }, shelved: new Map() };

export function freshSession(event: string): Session {
  return { inputs: [{ do: 'start', event }] };
}

export function runAt(mod: Mod, { choice, session }: Desk): Run {
  return runOf(mod, choice, session);
}

function isUntouched({ opening, session: { source, inputs } }: Desk): boolean {
  const [first, second] = inputs;
  return !source && !second && first?.do === 'start' && first.event === opening;
}

/** Takes up an event's own playthrough, and keeps the one in hand for later. */
export function turnedTo(desk: Desk, event: string): Desk {
  if (event === desk.opening) return desk;
  const shelved = new Map(desk.shelved).set(desk.opening, desk.session);
  return { ...desk, opening: event, session: shelved.get(event) ?? freshSession(event), shelved };
}

/** A playthrough under way goes on while the selection stays within its story. */
export function following(mod: Mod, desk: Desk, selected: string): Desk {
  if (desk.opening === '' || desk.opening === selected || isUntouched(desk)) return turnedTo(desk, selected);
  const run = runAt(mod, desk);
  return run.ok && isPartOf(run, desk.opening, selected) ? desk : turnedTo(desk, selected);
}

/** Keeps the steps that fit, less `count` of them. */
export function steppedBack(mod: Mod, desk: Desk, count: number): Desk {
  const run = runAt(mod, desk);
  if (!run.ok) return desk;
  const done = run.playthrough.inputs;
  return { ...desk, session: { ...desk.session, inputs: done.slice(0, Math.max(0, done.length - count)) } };
}

/** The same choices are tried in the new setup. Those made since a snapshot mean nothing without it. */
export function withChoice(desk: Desk, choice: Choice): Desk {
  return { ...desk, choice, session: desk.session.source ? freshSession(desk.opening) : desk.session };
}

export function quickSaved(mod: Mod, desk: Desk): Desk {
  const run = runAt(mod, desk);
  if (!run.ok) return desk;
  const { play, inputs } = run.playthrough;
  return {
    ...desk,
    quick: { snapshot: snapshotOf(play), opening: desk.opening, session: { ...desk.session, inputs } },
  };
}

/** Where the saved steps still lead to the very same state, they come back too, and with them the trace. */
export function quickLoaded(mod: Mod, desk: Desk): Desk {
  if (!desk.quick) return desk;
  const { snapshot, opening, session } = desk.quick;
  const run = runOf(mod, desk.choice, session);
  const isSame =
    run.ok && !run.diverged && JSON.stringify(snapshotOf(run.playthrough.play)) === JSON.stringify(snapshot);
  return {
    ...turnedTo(desk, opening),
    session: isSame ? session : { source: { label: 'the quick save', origin: snapshot }, inputs: [] },
  };
}
