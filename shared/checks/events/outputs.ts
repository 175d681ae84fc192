import { sharedScriptPath } from '../../events/build.ts';
import { topOf } from '../../events/graph.ts';
import { libraryName } from '../../events/words/scope.ts';
import { bindingsFile } from '../../mod/bridge/bindings-file.ts';
import { bridgeOf } from '../../mod/bridge/bridge-state.ts';
import { eventsOf } from '../../mod/events/built.ts';
import { outputsOf } from '../../mod/events/outputs.ts';
import { findEvent } from '../../mod/events/sources.ts';
import type { Mod } from '../../mod/model.ts';
import { eventScaffold } from '../../rules/scaffolds.ts';
import type { InEvents, Report } from '../check.ts';
import { textOf } from '../places.ts';
import { withEvent } from './example.ts';
import { pensOf } from './pens.ts';
import { reportAt } from './places.ts';

export const inactiveEvents: InEvents = {
  failing: withEvent({}),
  passing: {
    ...withEvent({}),
    [bindingsFile.path]: JSON.stringify({ version: 1, bindings: { Event: eventScaffold.example } }),
  },
  *run(mod) {
    for (const event of pensOf(mod).length > 0 ? eventsOf(mod).built : []) {
      const { name, document, missing, holesLacking } = event;
      if (missing.length === 0 || document.disabled) continue;
      const empty = missing.filter((one) => one !== eventScaffold.name || holesLacking.length === 0);
      const holes = holesLacking.map((hole) => `{{${hole}}}`).join(', ');
      const needs = [
        ...(empty.length > 0 ? [`the ${empty.length > 1 ? 'bindings' : 'binding'} ${empty.join(', ')}`] : []),
        ...(holes === '' ? [] : [`${holes} in the ${eventScaffold.name} scaffold`]),
      ];
      yield reportAt(
        mod,
        topOf(event),
        `${name} is inactive in the game until bound. It needs ${needs.join(', and ')}. See the Game API page.`,
      );
    }
  },
};

export const editedOutputs: InEvents = {
  failing: { ...withEvent({}), 'Script/Generated/Events/UOmen.as': '// Mine.' },
  passing: { ...withEvent({}), 'Script/Generated/Events/Mine.as': '// Mine.' },
  run: (mod) =>
    outputsOf(mod)
      .filter(({ state }) => state === 'edited')
      .map(({ path, source }) => ({
        file: path,
        line: 1,
        message: `This file was changed by hand, so it no longer follows ${source}. On the Game API page, you can discard the edits.`,
      })),
};

/** A hand edit keeps the shared script from gaining the functions that events come to call. */
function* lackingFunctions(mod: Mod): Iterable<Report> {
  const outputs = outputsOf(mod);
  const shared = outputs.find(
    ({ path, state }) => state === 'edited' && path.toLowerCase() === sharedScriptPath.toLowerCase(),
  );
  if (!shared) return;
  const scripts = outputs.map(({ path }) => textOf(mod, path)).join('\n');
  const calls = Array.from(
    scripts.matchAll(new RegExp(`\\b${libraryName(bridgeOf(mod))}::(\\w+)\\(`, 'g')),
    ([, name]) => name,
  );
  const lacks = [...new Set(calls)].filter(
    (name) => !new RegExp(`\\w ${name} *\\(`).test(textOf(mod, shared.path)),
  );
  if (lacks.length > 0)
    yield {
      file: shared.path,
      line: 1,
      message: `${shared.path} lacks ${lacks.join(', ')}, which events call, so the game cannot compile the mod.`,
    };
}

export const staleOutputs: InEvents = {
  failing: withEvent({}),
  passing: withEvent({}),
  *run(mod) {
    const outputs = outputsOf(mod).filter(({ path }) => !mod.unreadable.some((file) => file.path === path));
    for (const { path, source } of outputs.filter(({ state }) => state === 'kept'))
      if (!findEvent(mod, source.replace(/^.*\/|\.json$/g, '')))
        yield {
          file: path,
          line: 1,
          severity: 'note',
          message: `Its source, ${source}, is gone. This script is kept as it is, and no longer follows the bindings.`,
        };
    yield* lackingFunctions(mod);
    // One fix mends them all, so they are one problem.
    const [first, ...others] = outputs.filter(({ state }) => state === 'stale');
    if (!first) return;
    const isSpare = first.text === undefined && others.length === 0;
    const cause = isSpare
      ? 'is no longer needed'
      : mod.files[first.path]
        ? `does not say what ${first.source} does`
        : 'is missing';
    const more =
      others.length === 0
        ? ''
        : `, and ${others.length} more generated ${others.length > 1 ? 'files are' : 'file is'} out of date`;
    yield {
      file: [first.path, first.source].find((path) => mod.files[path]) ?? 'mod.json',
      line: 1,
      severity: isSpare ? 'note' : 'error',
      message: `${first.path} ${cause}${more}.`,
      fix: {
        title: isSpare ? 'Remove it' : 'Make it anew',
        edits: [{ kind: 'regenerate', file: first.path }],
      },
    };
  },
};
