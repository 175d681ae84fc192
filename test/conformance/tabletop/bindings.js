const [noble, town, host] = ['Cast<UNoble>(Character)', 'Cast<UTown>(Settlement)', 'Cast<UHost>(Army)'];
const seen = 'Cast<const UTown>(Settlement)';
const living = (statement) => `if (!${noble}.bBuried) ${statement};`;
const kept = (map, type, none) => `${type} Found = ${none}; Table.Drawer(Key).${map}.Find(Key, Found);`;
const listing = (type, piece, list, test) =>
  `TArray<${type}> All; for (${piece} One : Table.${list}) if (${test}) All.Add(One); return All;`;
const bounded = (place, least, most) => `${place} = Math::Clamp(${place} + Amount, ${least}.0, ${most}.0);`;

const calls = {
  OpenEvent: 'for (UShelved Entry : Table.Shelf) if (Entry.Class == Event) Table.Pending.Add(Entry.Tale);',
  ClosePopup: 'Table.bDismissed = true;',
  TypedText: 'return Table.Typed;',
  Recall: `${kept('Numbers', 'float', '0')} return Found;`,
  Remember: 'Table.Drawer(Key).Numbers.Add(Key, Value);',
  RecallText: `${kept('Texts', 'FString', '""')} return Found;`,
  RememberText: 'Table.Drawer(Key).Texts.Add(Key, Value);',
  RecallObject: `${kept('Tags', 'FString', '""')} return Table.Tagged(Found);`,
  RememberObject:
    'if (Value == nullptr) Table.Drawer(Key).Tags.Remove(Key); else Table.Drawer(Key).Tags.Add(Key, TagOf(Value));',
  IdOf: 'return TagOf(Thing);',
  NameOf: 'return CalledOf(Thing);',
  ModLoaded: 'return Id == n"tin";',
  Player: 'return Table.Nations[0];',
  Ruler: 'return Table.Nobles[0];',
  Alive: `return !${noble}.bBuried;`,
  Factions: 'return Table.Nations;',
  Characters: listing('UPerson', 'UNoble', 'Nobles', 'One.Nation == Faction && !One.bBuried'),
  Settlements: listing('APopulationCentre', 'UTown', 'Towns', 'One.Nation == Faction'),
  Armies: listing('AMilitary', 'UHost', 'Hosts', 'Table.Nobles[One.Captain].Nation == Faction'),
  Governor: `return Table.Living(${town}.Reeve);`,
  Commander: `return Table.Living(${host}.Captain);`,
  Whereabouts: `return Table.Towns[${noble}.Town];`,
  CharacterFaction: `return ${noble}.Nation;`,
  SettlementFaction: `return Cast<UTown>(Table.Tagged(${seen}.Tag)).Nation;`,
  AddTrait: `Table.Mark(${noble}, Trait, true);`,
  RemoveTrait: `Table.Mark(${noble}, Trait, false);`,
  SetReligion: living(`${noble}.Creed = Religion`),
  SetCulture: living(`${noble}.Folk = Culture`),
  Move: `for (int I = 0; I < Table.Towns.Num(); I++) if (Table.Towns[I] == Settlement) ${living(`${noble}.Town = I`)}`,
  Kill: `${noble}.bBuried = true;`,
  AddResource: `${town}.Stock(Resource, Amount);`,
  AddBuilding: `Table.Raise(${town}, Building);`,
  StartOutbreak: `Table.Strike(${town}, Disease);`,
  AddUnit: `${host}.Companies.Add(Unit);`,
  Chronicle: 'Table.Annals.Add(Line);',

  Day: 'return Table.Today;',
  Season: 'return Table.TimeOfYear();',
  AtWar: 'return Faction.bFighting;',
  Treasury: 'return Faction.Coins;',
  AddTreasury: 'Faction.Coins += Amount;',
  Age: `return ${noble}.Years;`,
  Sex: `return ${noble}.bWoman ? n"Female" : n"Male";`,
  Role: `return ${noble}.Office;`,
  HasTrait: `return ${noble}.Marks.Contains(Trait);`,
  Religion: `return ${noble}.Creed;`,
  Culture: `return ${noble}.Folk;`,
  Fame: `return ${noble}.Renown;`,
  AddFame: living(`${noble}.Renown += Amount`),
  Honour: `return ${noble}.Virtue;`,
  AddHonour: living(`${noble}.Virtue += Amount`),
  Opinion: `return ${noble}.Regard;`,
  AddOpinion: `if (!${noble}.bBuried) ${bounded(`${noble}.Regard`, -100, 100)}`,
  AddLoyalty: living('Character.Stats.StoredLoyalty += Amount'),
  HasPort: `return ${seen}.bHarbour;`,
  HasBuilding: `return ${seen}.Works.Contains(Building);`,
  AddPopulation: 'Settlement.Population = Math::Clamp(Settlement.Population + int(Amount), 0, 10000000);',
  Food: `return ${seen}.Grain;`,
  AddFood: `${town}.Grain = Math::Max(0.0, ${town}.Grain + Amount);`,
  Unrest: `return ${seen}.Anger;`,
  AddUnrest: bounded(`${town}.Anger`, 0, 100),
  AddTax: `${town}.Levy += Amount;`,
  ArmyStrength: `return ${host}.Troops;`,
  ArmyMorale: `return ${host}.Spirit;`,
  AddArmyMorale: bounded(`${host}.Spirit`, 0, 100),
};

/** Each call notes its place in this list as it runs. */
export const callNames = Object.keys(calls);

const overriding = (heading, body) => `    UFUNCTION(BlueprintOverride)\n    ${heading} { ${body} }`;

function herald(method, parameters = '') {
  const tell = `{{tell}}(${parameters.replace(/[\w<>]+ (\w+)/g, '$1')});`;
  return `class {{class}} : UHerald\n{\n${overriding(`void ${method}(${parameters})`, tell)}\n}`;
}

const common = {
  Faction: 'UNation',
  ...Object.fromEntries(callNames.map((name, i) => [name, `Table.Used.Add(${i});\n${calls[name]}`])),
  OnDay: herald('Dawned'),
  OnTraitGained: herald('Marked', 'UPerson Character, TSubclassOf<UTrait> Trait'),
  OnTraitLost: herald('Unmarked', 'UPerson Character, TSubclassOf<UTrait> Trait'),
  OnBuilt: herald('Raised', 'APopulationCentre Settlement, TSubclassOf<UBuilding> Building'),
  OnOutbreak: herald('Stricken', 'APopulationCentre Settlement, TSubclassOf<UDisease> Disease'),
};

const tale = (base, adding, more) => `class {{class}} : ${base}
{
    {{defaults}}

    {{class}}()
    {
        {{setup}}
        {{#options}}
        ${adding};
        {{/options}}
    }

${overriding('bool MayBeTold()', 'return {{condition}};')}
${overriding('void Unfolded()', '{{opened}};')}
${overriding('FString Heading()', 'return {{title}};')}
${overriding('FString Telling()', 'return {{body}};')}
${more}
}`;

const byIndex = (heading, hole, otherwise) =>
  overriding(
    heading,
    `{{#options}}if (Index == {{index}}) return {{${hole}}}; {{/options}}return ${otherwise};`,
  );

const listed = tale(
  'UTale',
  'Replies.Add({{label}})',
  [
    byIndex('bool Lists(int Index)', 'shown', 'false'),
    byIndex('bool Allows(int Index)', 'enabled', 'false'),
    byIndex('bool Prompts(int Index)', 'asks', 'false'),
    byIndex('FString Wording(int Index)', 'text', '""'),
    byIndex('FString Excuse(int Index)', 'reason', '""'),
    overriding('void Replied(int Index)', '{{#options}}if (Index == {{index}}) {{choose}}; {{/options}}'),
  ].join('\n'),
);

const forked = `${tale('UForkedTale', 'Forks.Add({{class}}Fork{{index}}())', '')}
{{#options}}

class {{class}}Fork{{index}} : UFork
{
    default Caption = {{label}};
    default bPrompts = {{asks}};
${overriding('bool IsListed()', 'return {{shown}};')}
${overriding('bool IsAllowed()', 'return {{enabled}};')}
${overriding('FString Spoken()', 'return {{text}};')}
${overriding('FString WhyNot()', 'return {{reason}};')}
${overriding('void Taken()', '{{choose}};')}
}
{{/options}}`;

/** By the shape of the option API. */
export const bindingSets = {
  'a list with a callback by index': { ...common, Event: listed },
  'one class per option': { ...common, Event: forked },
};
