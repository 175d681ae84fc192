import { sharedScriptPath } from '../../../events/build.ts';
import { scaffoldsIn } from '../../../events/script/shared-script.ts';
import { entry } from '../../../game/profile.ts';
import type { Binding } from '../../../rules/binding.ts';
import { isBridgePath, typesNeededBy } from '../../../rules/bindings.ts';
import { pathInItsMod } from '../../../rules/generated.ts';
import { tokenise } from '../../../script/tokens.ts';
import { namespaceIn, readBack } from '../../bridge/bridge-text.ts';
import type { Script } from '../../model.ts';
import { declarationsOf } from '../../read/scripts.ts';
import type { Neighbour } from '../installation.ts';
import { neighbourName, scriptsOf } from '../neighbours.ts';
import { sightingAt } from '../usage/sighting.ts';
import type { Candidate } from './proposal.ts';

function offsetIn(script: Script, { kind, name }: Binding, code: string): number {
  if (kind === 'scaffold') return script.text.indexOf(`// Scaffold ${name}:`);
  const bridge = namespaceIn(script);
  const node = bridge?.declarations.find((one) => one.kind === 'function' && one.name.text === name);
  const first = node?.kind === 'function' ? node.body?.statements[0] : undefined;
  return first?.start ?? Math.max(0, script.text.search(new RegExp(`\\b${code.replace(/\W/g, '')}\\b`)));
}

/** The names in the code that only its own mod has. */
function privateNames(owner: Neighbour, code: string): string[] {
  const own = new Set(
    scriptsOf(owner)
      .flatMap(declarationsOf)
      .flatMap(({ name, source }) => (isBridgePath(source.path) ? name.split('::') : name.split('::', 1))),
  );
  const { tokens } = tokenise(code);
  return [
    ...new Set(
      tokens.filter(({ text }, i) => own.has(text) && tokens[i - 1]?.text !== '.').map(({ text }) => text),
    ),
  ];
}

/** What another mod that was made with the studio has bound, by binding. Somebody chose it, so it ranks high. */
export function borrowedFrom(
  owner: Neighbour,
  bindings: readonly Binding[],
): (readonly [string, Candidate])[] {
  return scriptsOf(owner).flatMap((script) => {
    const isShared = pathInItsMod(script.path).toLowerCase() === sharedScriptPath.toLowerCase();
    if (script.faults.length > 0 || !(isShared || isBridgePath(script.path))) return [];
    const bound = isShared ? scaffoldsIn(script.text) : readBack(script, bindings);
    return bindings.flatMap((binding) => {
      const code = entry(bound, binding.name);
      if (code === undefined) return [];
      const types = binding.kind === 'call' ? typesNeededBy(binding) : [];
      const needed = privateNames(owner, code).filter(
        (name) => binding.kind !== 'call' || binding.parameters.every((one) => one.name !== name),
      );
      const candidate: Candidate = {
        code,
        score: needed.length > 0 ? 0.5 : 0.95,
        also: Object.fromEntries(Object.entries(bound).filter(([name]) => types.includes(name))),
        doubts: [
          `${neighbourName(owner)} binds it so. Whether that was tried in the game is not known.`,
          ...(needed.length > 0
            ? [`It uses that mod’s own ${needed.join(', ')}, which this mod lacks.`]
            : []),
        ],
        seen: () => sightingAt(owner, script, offsetIn(script, binding, code)),
      };
      return [[binding.name, candidate] as const];
    });
  });
}
