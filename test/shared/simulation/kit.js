import { profile } from '../../../shared/game/fall-of-an-empire.ts';
import { applyEdits } from '../../../shared/mod/apply-edits.ts';
import { readMod } from '../../../shared/mod/read-mod.ts';
import { defaultAssumptions } from '../../../shared/simulation/assumptions.ts';
import { openCourt } from '../../../shared/simulation/live-court.ts';
import { simulate } from '../../../shared/simulation/simulate.ts';
import { timelineOf } from '../../../shared/simulation/timeline.ts';

const methods = { gain: 'CanBeGained', loss: 'CanBeLost', apply: 'Apply' };

function classText(name, { gain, loss: _loss, apply: _apply, conflicts = [], lasts, code = '', ...values }) {
  const defaults = {
    ...(gain && { bCanBeGained: true }),
    ...(lasts && { bIsTemporary: true, MinDurationDays: lasts[0], MaxDurationDays: lasts[1] }),
    ...values,
  };
  return [
    `class ${name} : UTrait\n{`,
    ...Object.entries(defaults).map(([property, value]) => `    default ${property} = ${value};`),
    ...conflicts.map((rival) => `    default ConflictingTraits.Add(${rival}::StaticClass());`),
    `${code}\n}\n`,
  ].join('\n');
}

/** A mod of traits by class name. `gain`, `loss` and `apply` are rule text, which the studio writes as script. */
export function traitMod(traits) {
  const all = Object.entries(traits);
  const texts = [
    ['mod.json', '{ "id": "tin" }'],
    ...all.map(([name, trait]) => [`Script/${name}.as`, classText(name, trait)]),
  ];
  const files = Object.fromEntries(texts.map(([path, text]) => [path, { text, encoding: 'utf-8' }]));
  const edits = all.flatMap(([name, trait]) =>
    Object.entries(methods).flatMap(([key, method]) =>
      trait[key] ? [{ kind: 'set-rule', class: name, method, rule: trait[key] }] : [],
    ),
  );
  const result = applyEdits(readMod(files, profile), edits);
  if (!result.ok) throw new Error(`${result.refusal.message} ${result.refusal.within?.text ?? ''}`);
  return result.mod;
}

export const byHand = (method, body) =>
  `UFUNCTION(BlueprintOverride) ${method.startsWith('Can') ? 'bool' : 'void'} ${method}(UPerson Character)\n{ ${body} }\n`;

/** `world` is laid over an empty sample world. */
export function run(mod, { world, plain, days, ...assumptions } = {}) {
  const cast = { version: 1, characters: [], ...world };
  const court = openCourt(mod, cast, { ...defaultAssumptions, ...assumptions }, plain);
  const result = simulate(court, { days });
  return {
    court,
    result,
    trait: (name) => result.traits.find((trait) => trait.name === name),
    timelines: () => court.chronicle.lives.map(({ id }) => timelineOf(court, id + 1)),
  };
}
