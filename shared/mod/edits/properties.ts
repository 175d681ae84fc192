import { gameTypes } from '../../engine/game-types.ts';
import { shownNumber } from '../../engine/numbers/shown.ts';
import type { Field } from '../../game/field.ts';
import { entry, type Profile } from '../../game/profile.ts';
import { isList, isRecord, sameValue, type Value, type ValueRecord } from '../../game/value.ts';
import { replaceCode } from '../../script/layout.ts';
import { parseLoneExpression } from '../../script/parse-script.ts';
import { contains } from '../../script/span.ts';
import type { Edit } from '../edit.ts';
import type { Mod, PropertyState } from '../model.ts';
import { declaredNames } from '../read-mod.ts';
import { classesOfBase } from '../references.ts';
import { valueFault } from '../value-fault.ts';
import { assign, type Warn } from './assigning.ts';
import { setCollection } from './collections.ts';
import { penFor, printValue, rewriteValue } from './printing.ts';
import { refuse, Refused } from './refused.ts';
import { contentClass, propertyOf, type Subject } from './subject.ts';
import { unsetPlain } from './unsetting.ts';

/** A value as it will read back: a colour has four 32-bit channels, and a struct all of its members. */
function asRead(profile: Profile, field: Field, value: Value): Value {
  if (typeof value === 'number') return shownNumber(value);
  if (field.kind === 'colour' && isList(value))
    return [...value, 1].slice(0, 4).map((channel) => shownNumber(Math.fround(Number(channel))));
  if ('of' in field && isList(value)) return value.map((item) => asRead(profile, field.of, item));
  if (!isRecord(value)) return value;
  if (field.kind === 'map')
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, asRead(profile, field.of, item)]),
    );
  const members = field.kind === 'struct' ? entry(profile.structs, field.struct)?.fields : undefined;
  return members ? Object.fromEntries(Object.keys(members).map((name) => [name, value[name] ?? ''])) : value;
}

function matches(field: Field, a: Value | undefined, b: Value): boolean {
  if (field.kind !== 'set' || !isList(a) || !isList(b)) return sameValue(a, b);
  const items = new Set(a);
  return a.length === b.length && b.every((item) => items.has(item));
}

/** A class that is known to be of another kind. One that is not known at all may be the base game's. */
function wrongClassFault(
  mod: Mod,
  field: Field,
  value: Value,
  before: Value | undefined,
): string | undefined {
  const held = 'of' in field ? field.of : field;
  if (held.kind !== 'class') return undefined;
  const allowed = new Set<unknown>([
    held.base,
    ...classesOfBase(mod, held.base).map(({ name }) => name),
    ...[before].flat(),
  ]);
  const game = gameTypes(mod.profile);
  const isKnown = (name: string): boolean => {
    const found = mod.find(name);
    if (found) return found.gameBase === undefined || game.has(found.gameBase);
    return game.has(name) || declaredNames(mod).some((declared) => declared.name === name);
  };
  const wrong = [value]
    .flat()
    .find((name): name is string => typeof name === 'string' && !allowed.has(name) && isKnown(name));
  return wrong && `${wrong} is not a ${held.base}.`;
}

function refuseValue(
  { self }: Subject,
  state: PropertyState,
  fault: string,
  code: 'prop-type' | 'syntax' = 'prop-type',
): never {
  const { file, line } = state.writes.findLast((write) => write.class === self.name) ?? self;
  return refuse({ code, message: `${state.path} cannot hold that. ${fault}`, file, line });
}

function setMembers(mod: Mod, edit: Edit & { kind: 'set' }, value: ValueRecord, warn: Warn): Mod {
  try {
    return Object.entries(value).reduce((current, [name, member]) => {
      const part = { ...edit, path: `${edit.path}.${name}`, value: member };
      const leftOut = isRecord(edit.value) && !Object.hasOwn(edit.value, name);
      return setProperty(leftOut ? unsetPlain(current, edit.class, part.path) : current, part, warn);
    }, mod);
  } catch (error) {
    // Accepting the offer must set the whole struct, not only the member that met the obstacle.
    if (error instanceof Refused && error.refusal.offer)
      refuse({ ...error.refusal, offer: { ...edit, final: true } });
    throw error;
  }
}

export function setProperty(mod: Mod, edit: Edit & { kind: 'set' }, warn: Warn): Mod {
  const subject = contentClass(mod, edit.class);
  const state = propertyOf(subject, edit.path);
  const { field } = state;
  // Where the game's default is not published, choosing the assumed one still has to be written.
  const settled = !(field.defaultUnpublished && state.origin === 'default');
  if (settled && sameValue(state.value, edit.value)) return mod;
  const fault =
    valueFault(mod.profile, field, edit.value) ?? wrongClassFault(mod, field, edit.value, state.value);
  if (fault !== undefined) refuseValue(subject, state, fault);

  const value = asRead(mod.profile, field, edit.value);
  const holds = (after: PropertyState): boolean => matches(field, after.value, value);
  if (settled && holds(state)) return mod;
  if ('of' in field) return setCollection(subject, { ...edit, value }, field, holds);
  if (field.kind === 'struct' && isRecord(value)) return setMembers(mod, edit, value, warn);
  return assign(
    subject,
    {
      edit,
      code: printValue(penFor(subject), field, value),
      rewrite: (current, old, decides) =>
        rewriteValue(penFor(current), field, old, decides ? state.value : undefined, value),
      holds,
    },
    warn,
  );
}

export function setExpression(mod: Mod, edit: Edit & { kind: 'set-expression' }, warn: Warn): Mod {
  const subject = contentClass(mod, edit.class);
  const state = propertyOf(subject, edit.path);
  const code = edit.code.trim();
  const parsed = parseLoneExpression(code);
  if ('fault' in parsed) refuseValue(subject, state, parsed.fault, 'syntax');
  const edited = assign(
    subject,
    { edit, code, rewrite: (_current, old) => [replaceCode(old, code)], holds: () => true },
    warn,
  );
  const after = edited.find(edit.class);
  const { unknown, writes = [] } = after?.properties[edit.path] ?? {};
  const span = writes.at(-1)?.span;
  const slip = after?.findings.find(
    (finding) =>
      ['prop-type', 'int-fraction'].includes(finding.code) &&
      span &&
      finding.file === after.file &&
      contains(span, finding.span),
  );
  const fault = unknown ?? slip?.message;
  return fault === undefined ? edited : refuseValue(subject, state, fault);
}
