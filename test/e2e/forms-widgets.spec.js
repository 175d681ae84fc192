import { expect, test } from './forms-fixture.js';

test('a looked-up text shows its key, which can be changed or replaced by inline text', async ({
  page,
  form,
}) => {
  const lookup = 'Localization::GetText("Mod", "Bold_Name")';
  const script = `class UBold : UTrait\n{\n    default TraitName = ${lookup};\n}\n`;
  await form.open(script);
  await expect(form.named('Name: namespace')).toHaveValue('Mod');
  await form.type(form.named('Name: key'), 'Brave_Name');
  await form.saved().toBe(script.replace('Bold_Name', 'Brave_Name'));

  await form.named('Use inline text for Name').click();
  await page.keyboard.type('The "Bold" */ {one}');
  await form.saved().toBe(script.replace(lookup, 'FText::FromString("The \\"Bold\\" */ {one}")'));
  await page.keyboard.press('Escape');
  await form.saved().toBe(script.replace('Bold_Name', 'Brave_Name'));
});

test('text of several lines, a switch, an enum and a suggested name are written', async ({ page, form }) => {
  await form.open('class UPikes : UArmyUnit\n{\n    default Price = 1;\n}\n');
  await form.type(form.input('Description'), 'One\nTwo ');
  await expect(form.input('Description')).toHaveValue('One\nTwo ');
  await form.row('bImmuneToSnowAttrition').getByText('At home in snow').click();
  await expect(form.input('UnitType')).toHaveValue('');
  await form.input('UnitType').selectOption('Infantry');
  await form.type(form.named('Add to Supplies'), 'prec');
  await page.getByRole('option', { name: /PreciousMetals.*documented/ }).click();
  await expect(form.named('Supplies: PreciousMetals')).toBeFocused();
  await page.keyboard.type('3');
  await form.saved().toMatch(/ResourceUsage\.Add\(n"PreciousMetals", 3(\.0f?)?\);/);
  await form.saved().toContain('Description = "One\\nTwo ";');
  await form.saved().toContain('bImmuneToSnowAttrition = true;');
  await form.saved().toContain('UnitType = EArmyUnitType::Infantry;');
});

test('a colour code rewrites only the channel that differs', async ({ page, form }) => {
  const script =
    'class UPox : UDisease\n{\n    default MapColour = FLinearColor(0.123456f, 0.5f, 0.3f, 0.75f);\n}\n';
  await form.open(script);
  await expect(form.input('MapColour')).toHaveValue('#63bc95');
  await form.type(form.input('MapColour'), '#63ff95');
  await form.saved().toBe(script.replace('0.5f', '1.0f'));
  await form.type(form.row('MapColour').getByLabel(/: blue$/), '0,25');
  const edited = script.replace('0.5f', '1.0f').replace('0.3f', '0.25f');
  await form.saved().toBe(edited);

  await form.row('MapColour').getByRole('button', { name: /^Pick/ }).click();
  await page.getByRole('slider', { name: 'Hue' }).click({ position: { x: 150, y: 4 } });
  await form.saved().not.toBe(edited);
  await form.saved().toContain(', 0.75f);');
});

test('a class picker searches by display name, takes a typed name, and goes to the class', async ({
  page,
  form,
}) => {
  await form.open(
    'class UAble : UTrait\n{\n}\nclass UMeek : UTrait\n{\n    default TraitName = FText::FromString("Quiet Soul");\n}\n',
  );
  const adder = form.named('Add to Conflicts with');
  await adder.click();
  await expect(page.getByRole('option', { name: /UTimid/ })).toContainText('base game');
  await form.type(adder, 'quiet\n');
  await form.type(adder, 'UOtherMods\n');
  await form.type(adder, 'Ti');
  await adder.blur();
  await expect(form.row('ConflictingTraits').getByRole('alert')).toContainText('Not written yet');
  await form
    .saved()
    .toMatch(
      /\{\s*ConflictingTraits\.Add\(UMeek::StaticClass\(\)\);\s*ConflictingTraits\.Add\(UOtherMods::StaticClass\(\)\);\s*\}/,
    );
  await form.named('Go to Quiet Soul').click();
  await expect(form.input('TraitName')).toHaveValue('Quiet Soul');
});

test('a list takes a paste, reorders and removes', async ({ page, form }) => {
  const relics = (...names) =>
    `class UCult : UReligion\n{\n    UCult()\n    {\n${names.map((name) => `        Relics.Add("${name}");\n`).join('')}    }\n}\n`;
  await form.open(relics('Pearl'));
  await form.paste(form.named('Add to Relics'), '007\r\nŽupan’s horn\t=1+1\r\n');
  await form.saved().toBe(relics('Pearl', '007', 'Župan’s horn', '=1+1'));
  await form.named('Move Relics 1 down').click();
  await page.keyboard.press('Enter');
  await form.named('Remove Relics 1').click();
  await form.type(form.named('Relics 3'), 'Oar');
  await form.saved().toBe(relics('Župan’s horn', 'Pearl', 'Oar'));
});

test('a map takes a paste whole or not at all', async ({ page, form }) => {
  const script =
    'class UMill : UBuilding\n{\n    UMill()\n    {\n        ResourceCost.Add(n"Wood", 10.0f); // planks\n    }\n}\n';
  await form.open(script);
  const adder = form.named('Add to Materials');
  await form.paste(adder, 'Horses\t3\nIron\tlots\n');
  await expect(form.row('ResourceCost').getByRole('alert')).toContainText('Row 2 (Iron lots)');
  await form.paste(adder, 'Wood\t4\nIron: 12,5\n');
  await expect(form.row('ResourceCost').getByRole('alert')).toHaveCount(0);
  await form
    .saved()
    .toBe(
      script.replace('10.0f); // planks\n', '4.0f); // planks\n        ResourceCost.Add(n"Iron", 12.5f);\n'),
    );
  await page.keyboard.press('ControlOrMeta+z');
  await form.saved().toBe(script);

  await form.type(adder, 'Iron: 2\n');
  await form.type(form.named('Materials 2'), 'wood\n');
  await expect(form.row('ResourceCost').getByRole('alert')).toContainText('Wood has an entry already');
  await form.type(form.named('Materials 2'), 'Horses\n');
  await form.saved().toContain('ResourceCost.Add(n"Horses", 2.0f);');
  await form.named('Remove Horses from Materials').click();
  await form.saved().toBe(script);
});

test('an event’s slots are a list of structs, whose enum takes an unlisted member', async ({
  page,
  form,
}) => {
  await form.open('class UOmen : UScriptedEvent\n{\n    default EventKey = n"Omen";\n}\n');
  await form.named('Add to Slots').click();
  await page.keyboard.type('Rival');
  await form.type(form.named('Slots 1: Filled with'), 'RivalRuler\n');
  await form
    .saved()
    .toMatch(
      /\{\s*FContextSlot Slot;\s*Slot\.SlotType = EContextSlotType::RivalRuler;\s*Slot\.SlotName = n"Rival";\s*RequiredSlots\.Add\(Slot\);\s*\}/,
    );
  await form.named('Remove Slots 1').click();
  await form.saved().not.toMatch(/Rival|RequiredSlots|FContextSlot/);
});

test('a struct’s member has its own row', async ({ form }) => {
  await form.open('class UBold : UTrait\n{\n    default Tactics = 1;\n}\n');
  await form.type(form.input('GainedEvent.Title'), 'At last');
  await form.saved().toContain('default GainedEvent.Title = FText::FromString("At last");');
});

test('text that looks like code is read back as it was typed', async ({ studio, form }) => {
  await form.open('class UCult : UReligion\n{\n}\n');
  await form.type(form.input('ReligionName'), 'The "Deep" <Old> Way');
  await form.type(form.named('Add to Relics'), 'Pearl */ // shard\n');
  await form.paste(form.input('Description'), 'left\\right 🐀\r\n{ sealed }');
  await form.saved().toContain('"left\\\\right 🐀\\n{ sealed }"');
  await studio.start();
  await expect(form.input('ReligionName')).toHaveValue('The "Deep" <Old> Way');
  await expect(form.named('Relics 1')).toHaveValue('Pearl */ // shard');
  await expect(form.input('Description')).toHaveValue('left\\right 🐀\n{ sealed }');
});

test('a class typed without its prefix is offered and written with it', async ({ page, form }) => {
  await form.open('class UBold : UTrait\n{\n}\n');
  await form.type(form.input('ConflictingTraits'), 'Brave');
  await expect(page.getByRole('option', { name: 'Use UBrave' })).toBeVisible();
  await page.keyboard.press('Enter');
  await form.saved().toContain('ConflictingTraits.Add(UBrave::StaticClass());');
});
