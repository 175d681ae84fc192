import type { Field } from '../../game/field.ts';
import { sameValue, type Value } from '../../game/value.ts';
import { applyEdits } from '../../mod/apply-edits.ts';
import type { Mod, Write } from '../../mod/model.ts';
import { tokenise } from '../../script/tokens.ts';
import { check } from '../check.ts';
import { describePlace, isUncertain, placeOf, textOf } from '../places.ts';
import type { Fix } from '../problem.ts';
import { removeStatement } from '../splices.ts';

function tokensOf(code: string): string[] {
  return tokenise(code).tokens.map(({ text }) => text);
}

/** The tokens after `Path =`. Undefined where the statement sets more than that path, as a chain does. */
function assignedTo(path: string, { code }: Write): string[] | undefined {
  const tokens = tokensOf(code);
  const equals = tokens.indexOf('=');
  const target = tokens
    .slice(0, equals)
    .filter((token) => token !== 'default')
    .join('')
    .replace(/^this\./, '');
  const rest = tokens.slice(equals + 1);
  return target === path && !rest.some((token) => /^([-+*/%]?=|\+\+|--)$/.test(token)) ? rest : undefined;
}

/** Whether anything may read the first value before the second replaces it, as `Price = Price * 2` does. */
function isReadBetween(mod: Mod, path: string, first: Write, second: Write): boolean {
  const word = path.split('.').at(-1);
  const code =
    first.section === second.section
      ? textOf(mod, first.file).slice(first.span.end, second.span.end)
      : second.code;
  const tokens = tokensOf(code);
  return tokens.some((token, i) => token === word && tokens[i + 1] !== '=');
}

/** Offered only if running the class without the statement moves no value but, perhaps, the one at fault. */
function removal(mod: Mod, write: Write, except?: string): Fix | undefined {
  const edits = [removeStatement(mod, write)];
  const result = applyEdits(mod, edits);
  const others = (state: Mod): Value => ({ ...state.find(write.class)?.values, [except ?? '']: null });
  return result.ok && sameValue(others(mod), others(result.mod))
    ? { title: `Remove the statement on line ${write.line}`, edits }
    : undefined;
}

function callsAnything(code: string): boolean {
  return tokensOf(code).includes('(');
}

export const propSetTwice = check({
  code: 'prop-set-twice',
  severity: 'warning',
  when: 'One class assigns a property twice. `+=` and overriding a parent are fine.',
  fix: 'Removes the one that never counts.',
  on: 'class',
  failing:
    'class UBold : UTrait {\n  default Tactics = 5;\n  default Cunning = 1;\n  default Tactics = 8;\n}',
  passing: `class UMill : UBuilding { UMill() { Price = 50; Price += 5; Upkeep = 2; Upkeep = Upkeep * 2; } }
    class UGreatMill : UMill { UGreatMill() { Price = 90; } }`,
  *run(self, mod) {
    for (const { path, field, writes } of Object.values(self.properties)) {
      // A struct's fields have states of their own.
      if (writes.length < 2 || field.kind === 'struct') continue;
      const own = writes.filter(
        (write) => write.class === self.name && write.form === 'assign' && !isUncertain(mod, write),
      );
      for (const [i, second] of own.entries()) {
        const first = own[i - 1];
        if (!first || isReadBetween(mod, path, first, second)) continue;
        const [before, after] = [assignedTo(path, first), assignedTo(path, second)];
        // Copying a whole struct and then changing one field of it is no slip.
        if (path.includes('.') && !before) continue;
        const ordered = first.section === second.section;
        const agree = before?.join(' ') === after?.join(' ');
        const fix = before && (ordered || agree) ? removal(mod, first) : undefined;
        // Something that is called between the two has read the first value.
        if (ordered && before && !fix && !callsAnything(first.code)) continue;
        yield {
          ...placeOf(second),
          field: path,
          message: ordered
            ? `${path} is set twice, so the value on line ${first.line} never counts.`
            : `${path} is set both in the constructor (line ${first.line}) and by default. Which the game keeps is not published, so keep only one.`,
          fix,
        };
      }
    }
  },
});

function entryKey(field: Field, entry: Value): string {
  const text = JSON.stringify(entry);
  return field.kind === 'name' ? text.toLowerCase() : text;
}

export const entryDuplicate = check({
  code: 'entry-duplicate',
  severity: 'warning',
  when: 'A list gets an entry twice, or a map a key.',
  fix: 'Removes the spare one.',
  on: 'class',
  failing: `class UMill : UBuilding { UMill() { ResourceCost.Add(n"Wood", 5); ResourceCost.Add(n"wood", 8); } }
    class UTinCult : UReligion { UTinCult() { Relics.Add("The Ingot"); Relics.Add("The Ingot"); } }`,
  passing: `class UMill : UBuilding { UMill() { ResourceCost.Add(n"Wood", 5); } }
    class UGreatMill : UMill { UGreatMill() { ResourceCost.Add(n"Wood", 8); } }`,
  *run(self, mod) {
    for (const { path, field, writes } of Object.values(self.properties)) {
      if (!('of' in field)) continue;
      const seen = new Map<string, Write>();
      for (const write of writes) {
        // After anything but a plain Add, what the list holds is no longer known.
        if (write.form !== 'add') seen.clear();
        if (write.form !== 'add' || write.entry === undefined || isUncertain(mod, write)) continue;
        const key = entryKey(field.kind === 'map' ? field.key : field.of, write.entry);
        const first = seen.get(key);
        seen.set(key, write);
        if (!first || write.class !== self.name || tokensOf(write.code).includes('AddUnique')) continue;
        // A child may give its parent's key another amount.
        if (field.kind === 'map' && first.class !== self.name) continue;
        const outcome =
          field.kind === 'map'
            ? 'The later amount replaces the earlier; they are not added up.'
            : 'Once is enough.';
        const name = typeof write.entry === 'string' ? `"${write.entry}"` : 'this entry';
        yield {
          ...placeOf(write),
          field: path,
          message: `${path} already has ${name} from ${describePlace(first, write)}. ${outcome}`,
          fix: removal(mod, field.kind === 'map' ? first : write, path),
        };
      }
    }
  },
});
