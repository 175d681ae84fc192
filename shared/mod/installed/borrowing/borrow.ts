import { propertyWithRole } from '../../../game/content-type.ts';
import { didYouMean, nearMiss } from '../../../game/nearest.ts';
import { isList } from '../../../game/value.ts';
import { isGeneratedPath } from '../../../rules/generated.ts';
import { block } from '../../../script/layout.ts';
import { gameStyle } from '../../../script/style.ts';
import { classNameFault } from '../../class-names.ts';
import type { Edit, Refusal } from '../../edit.ts';
import { freeScriptPath } from '../../edits/files.ts';
import { manifestPath } from '../../files.ts';
import { readManifest } from '../../manifest.ts';
import type { Mod, ModClass } from '../../model.ts';
import { fileStem } from '../../names.ts';
import type { Neighbour } from '../installation.ts';
import { idKey, idOf, neighbourName, neighbourOf } from '../neighbours.ts';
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
  const manifest = readManifest(mod);
  const listed = manifest.ok ? (manifest.values['dependencies'] ?? []) : undefined;
  const has = (id: string): boolean =>
    isList(listed) && listed.some((one) => typeof one === 'string' && idKey(one) === idKey(id));
  const needed = [...new Set(owners)].filter((one) => one.kind !== 'game' && !has(idOf(one) ?? ''));
  const ids = isList(listed) ? needed.flatMap((one) => idOf(one) ?? []) : [];
  return {
    edits:
      isList(listed) && ids.length > 0
        ? [{ kind: 'set-json', file: manifestPath, key: 'dependencies', value: [...listed, ...ids] }]
        : [],
    notes: needed.map((one) =>
      ids.includes(idOf(one) ?? '')
        ? `It needs ${neighbourName(one)}, so ${idOf(one)} is added to this mod’s dependencies.`
        : `It needs ${neighbourName(one)}, which could not be added to this mod’s dependencies.`,
    ),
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
  const { edits, notes } = dependOn(
    mod,
    uses.flatMap(({ source }) => neighbourOf(mod, source.path) ?? []),
  );
  return { file, edits: [{ kind: 'write-file', file, text }, ...naming, ...edits], notes };
}
