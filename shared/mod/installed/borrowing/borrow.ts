import { propertyWithRole } from '../../../game/content-type.ts';
import { didYouMean, nearMiss } from '../../../game/nearest.ts';
import { isList } from '../../../game/value.ts';
import { isGeneratedPath } from '../../../rules/generated.ts';
import { block } from '../../../script/layout.ts';
import { gameStyle } from '../../../script/style.ts';
import { bridgeOf } from '../../bridge/bridge-state.ts';
import { classNameFault } from '../../class-names.ts';
import type { Edit, Refusal } from '../../edit.ts';
import { freeScriptPath } from '../../edits/files.ts';
import { readManifest } from '../../manifest.ts';
import type { Mod, ModClass } from '../../model.ts';
import { fileStem } from '../../names.ts';
import { changeIds } from '../../other-mods/id-lists.ts';
import { canDependOn, hasId, lineupOf } from '../../other-mods/lineup.ts';
import type { Neighbour } from '../installation.ts';
import { manifestValues, neighbourOf } from '../neighbours.ts';
import { outsideClasses } from '../outside-classes.ts';
import { readOutside } from '../outside.ts';
import { copyText } from './copy-text.ts';

/** A new class of the mod that starts from an outside one. */
export interface Borrowing {
  /** A copy stands alone. A derived class holds only what differs, and follows the original. */
  readonly how: 'copy' | 'derive';
  readonly class: string;
  readonly name: string;
  /** Without one, it keeps the original's display name. */
  readonly label?: string | undefined;
}

export interface Borrowed {
  readonly file: string;
  readonly edits: readonly Edit[];
  /** What else happens, as sentences. */
  readonly notes: readonly string[];
}

/** Why a class outside the mod cannot be started from. */
export function borrowingFault({ name, file, line, faults, cyclic }: ModClass): Refusal | undefined {
  const refusal = (code: Refusal['code'], message: string): Refusal => ({ code, message, file, line });
  if (faults[0]) return refusal('class-broken', `${name} has a syntax error: ${faults[0].message}`);
  if (cyclic) return refusal('class-broken', `${name} is its own ancestor.`);
  return isGeneratedPath(file)
    ? refusal('generated', `${name} is generated from an event, and does not work apart from it.`)
    : undefined;
}

/** Script that names another mod's class does not compile without that mod. */
function dependOn(mod: Mod, owners: readonly Neighbour[]): Pick<Borrowed, 'edits' | 'notes'> {
  const [lineup, { dependencies = [] }] = [lineupOf(mod), manifestValues(mod.files)];
  const lacking = lineup.mods.filter(
    ({ neighbour, id }) => neighbour && owners.includes(neighbour) && !hasId(lineup.own.dependencies, id),
  );
  const isWritable = readManifest(mod).ok && isList(dependencies);
  const ids = lacking.flatMap((one) => (isWritable && canDependOn(lineup, one) && one.id) || []);
  return {
    edits: ids.length > 0 ? [changeIds(mod, 'dependencies', { in: ids })] : [],
    notes: lacking.map(({ name, id }) =>
      hasId(ids, id)
        ? `It needs ${name}, so ${id} is added to this mod’s dependencies.`
        : `It needs ${name}, which could not be added to this mod’s dependencies.`,
    ),
  };
}

/** The original stays in the game, so the new class may not go by its key. */
function ownKey(mod: Mod, { type, properties }: ModClass, name: string): Pick<Borrowed, 'edits' | 'notes'> {
  const path = type && propertyWithRole(type, 'key');
  if (!path || properties[path]?.origin === 'default') return { edits: [], notes: [] };
  const value = `${bridgeOf(mod).prefix}_${name}`;
  return {
    edits: [{ kind: 'set', class: name, path, value, final: true }],
    notes: [`Its ${path} is ${value}, since two may not share one.`],
  };
}

/** The edits that make it, for one undo step. */
export function borrow(
  mod: Mod,
  { how, class: from, name, label }: Borrowing,
): Borrowed | { readonly refusal: Refusal } {
  const reading = readOutside(mod.outside.neighbours, mod.profile).reading(from);
  if (!reading) {
    const guess = nearMiss(
      from,
      outsideClasses(mod).map((one) => one.name),
    );
    const hint = mod.find(from) ? ' It is this mod’s own.' : didYouMean(guess);
    return {
      refusal: { code: 'class-missing', message: `No installed script declares a class ${from}.${hint}` },
    };
  }
  const { modClass: original, declared } = reading;
  const refusal = borrowingFault(original) ?? classNameFault(mod, name);
  if (refusal) return { refusal };
  const { text, uses } =
    how === 'copy'
      ? copyText(mod, reading, name)
      : {
          text: ['UCLASS()', ...block(`class ${name} : ${from}`, [], gameStyle), ''].join('\n'),
          uses: [declared],
        };
  const { type } = original;
  const file = freeScriptPath(mod, type ? `Script/${type.folder}` : 'Script', fileStem(name));
  const path = type && propertyWithRole(type, 'name');
  const naming: Edit[] = path && label ? [{ kind: 'set', class: name, path, value: label, final: true }] : [];
  const lenders = uses.flatMap(({ source }) => neighbourOf(mod, source.path) ?? []);
  const [key, needs] = [ownKey(mod, original, name), dependOn(mod, lenders)];
  return {
    file,
    edits: [{ kind: 'write-file', file, text }, ...naming, ...key.edits, ...needs.edits],
    notes: [...key.notes, ...needs.notes],
  };
}
