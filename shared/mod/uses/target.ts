import { eventScriptFolder } from '../../events/build.ts';
import { scriptStem } from '../../events/words/scope.ts';
import type { Span } from '../../script/span.ts';
import { bridgeOf } from '../bridge/bridge-state.ts';
import { findEvent } from '../events/sources.ts';
import type { Mod, Script } from '../model.ts';
import { declarationsOf } from '../read/scripts.ts';
import { lastWord, symbolsOf } from './meaning.ts';

/** What a stretch of text becomes when the thing that it names gets this full name. */
export type Respell = (name: string) => string;

/** A stretch of some text that names the target. */
export interface Spot extends Span {
  readonly respell: Respell;
}

/** What uses are looked for of: a class, an event, or any other name of script. It need not exist. */
export interface Target {
  readonly name: string;
  readonly isEvent: boolean;
  /** A function, constant, struct or enum, which only script can name. */
  readonly isScriptOnly: boolean;
  /** The full names by which script knows it. An event has one for each thing that its script declares. */
  readonly inScript: ReadonlyMap<string, Respell>;
}

export function scriptOfEvent(mod: Mod, name: string): Script | undefined {
  const path = `${eventScriptFolder}/${name}.as`.toLowerCase();
  return [...mod.scripts.values()].find((script) => script.path.toLowerCase() === path);
}

export function targetOf(mod: Mod, name: string): Target {
  const isEvent = findEvent(mod, name) !== undefined;
  const stemFor = (event: string): string => scriptStem(bridgeOf(mod), event);
  const script = isEvent ? scriptOfEvent(mod, name) : undefined;
  const stem = stemFor(name);
  const derived = (script ? declarationsOf(script) : []).flatMap((one) => {
    const top = one.name.replace(/::.*/, '');
    const at = top.indexOf(stem, top === `${stem}Event` ? 0 : 1);
    const respell: Respell = (to) => top.slice(0, at) + stemFor(to) + top.slice(at + stem.length);
    return at < 0 ? [] : [[top, respell] as const];
  });
  const [declared] = isEvent ? [] : (symbolsOf(mod).get(name) ?? []);
  const isScriptOnly = declared !== undefined && declared.node.kind !== 'class';
  return { name, isEvent, isScriptOnly, inScript: new Map([...derived, [name, lastWord]]) };
}
