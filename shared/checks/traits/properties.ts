import type { Edit } from '../../mod/edit.ts';
import { settingOf } from '../../mod/rules.ts';
import { readForm } from '../../rules/forms/form-script.ts';
import { check, type Example } from '../check.ts';
import { ownPlace } from '../content-check.ts';
import { bridged } from '../rules/bridge-example.ts';
import { writtenValues } from '../values/written-values.ts';
import { onTraits } from './trait-check.ts';

const hurt = (members: string): string => `class UHurt : UTrait { ${members} }`;

export const honourRange = check({
  code: 'honour-range',
  severity: 'warning',
  when: '`HonourDread` is beyond ±0.1.',
  fix: 'Sets the nearer limit.',
  on: 'class',
  failing: hurt('default HonourDread = 0.5;'),
  passing: hurt('default HonourDread = -0.1f;'),
  run: onTraits(function* (self, mod) {
    for (const { name, field, value, report } of writtenValues(self, mod)) {
      if (name !== 'HonourDread' || typeof value !== 'number' || !('usual' in field) || !field.usual)
        continue;
      const [least, most] = field.usual;
      if (value >= least && value <= most) continue;
      yield report(
        `HonourDread is ${value}. The whole scale is -1 to 1, and one trait usually gives ${least} to ${most}.`,
        value < least ? least : most,
      );
    }
  }),
});

export const durationUnused = check({
  code: 'duration-unused',
  severity: 'warning',
  when: 'A duration is set, but it does not wear off.',
  fix: 'Lets it wear off.',
  on: 'class',
  failing: hurt('default MaxDurationDays = 120;'),
  passing: hurt('default MaxDurationDays = 120; default bIsTemporary = true;'),
  run: onTraits(function* (self, mod) {
    const changed = ['MinDurationDays', 'MaxDurationDays'].filter((path) => {
      const { field, value } = self.properties[path] ?? {};
      return field && 'default' in field && value !== field.default;
    });
    const place = ownPlace(mod, self, ...changed);
    if (!place || self.values['bIsTemporary'] !== false) return;
    yield {
      ...place,
      message: `${self.label} has a duration, but bIsTemporary is false, so it never wears off.`,
      fix: {
        title: 'Let it wear off',
        edits: [{ kind: 'set', class: self.name, path: 'bIsTemporary', value: true }],
      },
    };
  }),
});

export const tempHeritable = check({
  code: 'temp-heritable',
  severity: 'warning',
  when: 'It wears off and can be inherited.',
  on: 'class',
  failing: hurt('default bIsTemporary = true; default Heritability = 0.3;'),
  passing: hurt('default Heritability = 0.3;'),
  run: onTraits(function* (self, mod) {
    const place = ownPlace(mod, self, 'Heritability', 'bIsTemporary');
    if (!place || self.values['bIsTemporary'] !== true || !(Number(self.values['Heritability']) > 0)) return;
    yield {
      ...place,
      message: `${self.label} wears off and can also be inherited, so children may be born with a passing state.`,
    };
  }),
});

const fame = (name: string, amount: number): string =>
  `UFUNCTION(BlueprintOverride) void ${name}(UPerson C) { TinBridge::AddFame(C, ${amount}); }`;
const famous = (members: string): Example =>
  bridged(hurt(members), 'AddFame', { AddFame: 'Character.Fame += Amount' });

export const applyNoRemove = check({
  code: 'apply-no-remove',
  severity: 'warning',
  when: '`Apply` does something and `Remove` nothing.',
  fix: 'Takes modifiers back.',
  on: 'class',
  failing: famous(fame('Apply', 5)),
  passing: famous(fame('Apply', 5) + fame('Remove', -5)),
  run: onTraits(function* (self, mod) {
    const does = (name: string): boolean =>
      !!self.methods[name]?.node.macro && !!self.methods[name].node.body?.statements.length;
    const place = ownPlace(mod, self, 'Apply', 'Remove');
    if (!place || !does('Apply') || does('Remove') || self.gameBase !== self.type.base) return;
    const reading = readForm(self.methods['Apply']?.body ?? '', 'modifiers', settingOf(mod, self, 'Apply'));
    const edit: Edit | false = 'form' in reading && {
      kind: 'set-rule',
      class: self.name,
      method: 'Apply',
      rule: reading.form,
      replace: true,
    };
    yield {
      ...place,
      message: `${self.label} does something in Apply and nothing in Remove, so the effect stays when the trait goes.`,
      fix: edit ? { title: 'Take it back in Remove', edits: [edit] } : undefined,
    };
  }),
});

const popupPart = (part: string): string => `default GainedEvent.${part} = FText::FromString("Ow");`;
const popupParts = ['Title', 'Message', 'Option'];

export const popupPartial = check({
  code: 'popup-partial',
  severity: 'warning',
  when: 'A popup has only one or two of its three texts.',
  on: 'class',
  failing: hurt(popupPart('Title')),
  passing: hurt(popupParts.map(popupPart).join(' ')),
  run: onTraits(function* (self, mod) {
    for (const popup of ['GainedEvent', 'LostEvent']) {
      const paths = popupParts.map((part) => `${popup}.${part}`);
      const blank = paths.filter((path) => {
        const value = self.properties[path]?.value;
        return typeof value === 'string' && value.trim() === '';
      });
      const place = ownPlace(mod, self, ...paths);
      if (!place || blank.length === 0 || blank.length === paths.length) continue;
      const lacks = blank.map((path) => path.slice(popup.length + 1)).join(' and no ');
      yield {
        ...place,
        field: blank[0],
        message: `${popup} has no ${lacks}, so its popup would show a blank. Fill in all three parts, or none.`,
      };
    }
  }),
});
