import { readCast } from '../../cast/read-cast.ts';
import { castPath } from '../../cast/cast-schema.ts';
import { didYouMean, nearest } from '../../game/nearest.ts';
import { bindingsFile, readBindingsFile } from '../../mod/bridge/bindings-file.ts';
import { bridgeOf } from '../../mod/bridge/bridge-state.ts';
import { namespaceIn } from '../../mod/bridge/bridge-text.ts';
import { lookup } from '../../mod/lookup.ts';
import type { MethodState, Mod, ModClass } from '../../mod/model.ts';
import { perMod } from '../../mod/per-mod.ts';
import { methodOf, missingBindings } from '../../mod/rules.ts';
import { readSettings, settingsFile } from '../../mod/studio/settings.ts';
import { bindingFault } from '../../rules/binding-code.ts';
import { bridgePath, callOfFlag, findBinding } from '../../rules/bindings.ts';
import { callsIn, guarded, splitGuard } from '../../rules/forms/guard.ts';
import { spanText } from '../../script/span.ts';
import { descendants } from '../../script/walk.ts';
import { check, type Report } from '../check.ts';
import { editedOutputs, inactiveEvents, staleOutputs } from '../events/outputs.ts';
import { brokenSavedFiles } from '../events/saved.ts';
import { placeIn, textOf } from '../places.ts';
import { bridged } from './bridge-example.ts';
import { atMethod, ownMethods } from './own-methods.ts';

const ageRule =
  'class UOld : UTrait { UFUNCTION(BlueprintOverride) bool CanBeLost(UPerson C) const { if (!TinBridge::bAgeBound) return false; return TinBridge::Age(C) > 60; } }';
const bound = bridged(ageRule, 'Age', { Age: 'Character.Years' });

const namespaceOf = lookup((mod) => bridgeOf(mod).namespace);
const pathOf = lookup((mod) => bridgeOf(mod).path);
const bindingsIn = lookup((mod) => bridgeOf(mod).bindings);

const lastMissing = new WeakMap<
  MethodState,
  { readonly bound: readonly unknown[]; readonly missing: string[] }
>();
const bindingState = perMod((mod) => {
  const { namespace, bindings, supplied } = bridgeOf(mod);
  return [namespace, bindings, Object.keys(supplied).join()];
});

/** Finding them parses the method, so it is done again only when a binding comes or goes. */
const missingIn = lookup((mod, self: ModClass, method: MethodState) => {
  const [state, last] = [bindingState(mod), lastMissing.get(method)];
  if (last?.bound.every((part, i) => part === state[i])) return last.missing;
  const missing = missingBindings(mod, self, method.name);
  lastMissing.set(method, { bound: state, missing });
  return missing;
});

const twinsOfBridge = perMod((mod) => {
  const { namespace, path } = bridgeOf(mod);
  return [...mod.scripts.values()].filter(
    (script) => script.path !== path && namespaceIn(script)?.name.text === namespace,
  );
});
const isAlsoElsewhere = lookup((mod) => twinsOfBridge(mod).length > 0);

export function namesBridge(mod: Mod, self: ModClass): boolean {
  return spanText(textOf(mod, self.file), self.node).includes(namespaceOf(mod));
}

export const bindingMissing = check({
  code: 'binding-missing',
  severity: 'warning',
  when: 'A method needs an empty [binding](bindings.md). One with no guard is offered its guard. An event gets one problem, naming each binding and scaffold hole that it lacks.',
  on: 'class-in-mod',
  inEvents: inactiveEvents,
  failing: bridged(ageRule, 'Age', {}),
  passing: bound,
  *run(self, mod) {
    for (const method of namesBridge(mod, self) ? ownMethods(self) : []) {
      const { name, body } = method;
      const missing = missingIn(mod, self, method);
      if (missing.length === 0) continue;
      const [namespace, bindings] = [namespaceOf(mod), bindingsIn(mod)];
      const needs = `${name} needs the ${missing.length > 1 ? 'bindings' : 'binding'} ${missing.join(', ')}`;
      const [{ guarded: covered, rest }, { safeDefault } = {}] = [
        splitGuard(body, namespace),
        methodOf(self, name),
      ];
      const isHarmless = safeDefault === undefined || missing.every((call) => covered.includes(call));
      yield {
        ...atMethod(mod, method),
        ...(isHarmless
          ? { message: `${needs}, and is inactive in the game until bound. See the Game API page.` }
          : {
              message: `${needs} and has no guard, so until then the game runs it on made-up values.`,
              fix: {
                title: 'Add the guard',
                edits: [
                  {
                    kind: 'set-method',
                    class: self.name,
                    method: name,
                    body: guarded(rest, callsIn(rest, namespace, bindings), namespace, safeDefault),
                  },
                ],
              },
            }),
      };
    }
  },
});

/** Names that a class takes from the bridge, and that are neither bindings nor added there by hand. */
export function strayBridgeNames(self: ModClass, mod: Mod): Report[] {
  if (!namesBridge(mod, self)) return [];
  const [namespace, path, bindings] = [namespaceOf(mod), pathOf(mod), bindingsIn(mod)];
  const elsewhere = isAlsoElsewhere(mod);
  return [...descendants(self.node)].flatMap((node) => {
    if (elsewhere || node.kind !== 'identifier' || node.scope !== namespace) return [];
    if (findBinding(bindings, callOfFlag(node.name) ?? node.name)?.kind === 'call') return [];
    if (new RegExp(`\\b${node.name}\\b *[(=]`).test(textOf(mod, path))) return [];
    const guess = nearest(
      node.name,
      bindings.map(({ name }) => name),
    );
    return {
      ...placeIn(mod, self.file, node),
      message: `The bridge has no ${node.name}.${didYouMean(guess)}`,
    };
  });
}

export const generatedEdited = check({
  code: 'generated-edited',
  severity: 'warning',
  when: 'A generated file was changed by hand.',
  on: 'mod',
  inEvents: editedOutputs,
  failing: { ...bound, [bridgePath]: bound[bridgePath]?.replace('Years', 'Winters') ?? '' },
  passing: { ...bound, [bridgePath]: bound[bridgePath]?.replaceAll('\n', '\r\n') ?? '' },
  *run(mod) {
    const { file, path } = bridgeOf(mod);
    if (file !== 'edited') return;
    const message =
      'This file was changed by hand, so the studio no longer keeps it up to date. On the Game API page, take its bodies as bindings or discard the edits.';
    yield { file: path, line: 1, message };
  },
});

export const generatedStale = check({
  code: 'generated-stale',
  severity: 'error',
  when: 'A generated file is missing or out of date. A note where it is no longer needed, or is kept though its source is gone.',
  fix: 'Makes it anew.',
  on: 'mod',
  inEvents: staleOutputs,
  failing: { ...bound, [bindingsFile.path]: '{ "version": 1, "bindings": { "Age": "Character.Winters" } }' },
  passing: bound,
  *run(mod) {
    const { file, path, calls, fault, text } = bridgeOf(mod);
    const script = mod.scripts.get(path);
    const has = new Set(
      namespaceIn(script)?.declarations.map((node) => node.kind === 'function' && node.name.text),
    );
    const lacks = calls.flatMap(({ name }) => (has.has(name) ? [] : name));
    if (file === 'current' || (file === 'edited' && (lacks.length === 0 || script?.faults.length))) return;
    const cause =
      lacks.length > 0
        ? `${path} lacks ${lacks.join(', ')}, which the mod calls, so the game cannot compile the mod.`
        : `${path} ${text === undefined ? 'is no longer needed' : `does not say what ${bindingsFile.path} does`}.`;
    const title = text === undefined ? 'Remove it' : 'Make it anew';
    yield {
      file: script ? path : 'mod.json',
      line: 1,
      message: cause,
      severity: text === undefined ? 'note' : 'error',
      fix: file === 'stale' && !fault ? { title, edits: [{ kind: 'regenerate' }] } : undefined,
    };
  },
});

export const studioFileInvalid = check({
  code: 'studio-file-invalid',
  severity: 'warning',
  when: 'The bindings, settings, sample world, play assumptions, a scenario or a snapshot cannot be read, or a binding has a syntax fault.',
  on: 'mod',
  inEvents: brokenSavedFiles,
  failing: {
    [bindingsFile.path]: '{ "version": 1, "bindings": { "Agee": "Character.Years" } }',
    [castPath]: '{',
  },
  passing: { [bindingsFile.path]: '{ "version": 1, "bindings": { "Age": "Character.Years" } }' },
  *run(mod) {
    const [stored, { bindings }] = [readBindingsFile(mod), bridgeOf(mod)];
    const readings = {
      [bindingsFile.path]: stored,
      [settingsFile.path]: readSettings(mod),
      [castPath]: readCast(mod),
    };
    for (const [file, reading] of Object.entries(readings))
      if (reading?.ok === false && mod.files[file]) yield { file, ...reading.fault };
    for (const [name, code] of Object.entries(stored?.ok ? stored.content.bindings : {})) {
      const binding = findBinding(bindings, name);
      const guess = didYouMean(
        nearest(
          name,
          bindings.map((one) => one.name),
        ),
      );
      const fault = binding
        ? code.trim() && bindingFault(binding, code)
        : `There is no such binding.${guess}`;
      if (fault && stored?.ok)
        yield {
          file: bindingsFile.path,
          ...stored.document.remark(['bindings', name], `${name} counts as not bound. ${fault}`),
        };
    }
  },
});
