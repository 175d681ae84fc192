import type { CallBinding } from './binding.ts';

const harmless: Readonly<Record<string, string>> = { void: '', bool: 'false', float: '0.0', FString: '""' };

/** `heading` is as the bridge has it. */
function call(heading: string, help: string): CallBinding {
  const [, returns = '', name = '', list = ''] = /^(\S+) (\w+)\((.*)\)$/.exec(heading) ?? [];
  const parameters = list.split(', ').flatMap((parameter) => {
    const [type, named] = parameter.split(' ');
    return type && named ? { type, name: named } : [];
  });
  const value = harmless[returns] ?? 'nullptr';
  const unbound = returns.startsWith('TArray')
    ? `${returns} None;\nreturn None;`
    : value && `return ${value};`;
  return { kind: 'call', name, help, returns, parameters, unbound, meaning: { kind: 'asked' } };
}

function group(title: string, calls: readonly CallBinding[]): CallBinding[] {
  return calls.map((one) => ({ ...one, group: title }));
}

/** The calls that only events make. */
export const eventCalls: readonly CallBinding[] = [
  ...group('Events: popups', [
    call(
      'void OpenEvent(TSubclassOf<UScriptedEvent> Event)',
      'Queues this event’s popup, whatever its weight.',
    ),
    call('void ClosePopup()', 'Closes the popup that is opening, before the player sees it.'),
    call('FString TypedText()', 'What the player typed into the popup that is being answered.'),
  ]),
  ...group('Events: memory and names', [
    call(
      'float Recall(FString Key)',
      'The number kept under this key, or 0. It must last through saving and loading.',
    ),
    call('void Remember(FString Key, float Value)', 'Keeps a number for Recall.'),
    call('FString RecallText(FString Key)', 'The text kept under this key, or an empty one.'),
    call('void RememberText(FString Key, FString Value)', 'Keeps a text for RecallText.'),
    call(
      'UObject RecallObject(FString Key)',
      'The character, faction, settlement or army kept under this key, or nullptr.',
    ),
    call('void RememberObject(FString Key, UObject Value)', 'Keeps an object, or nullptr, for RecallObject.'),
    call(
      'FString IdOf(UObject Thing)',
      'A text that no other character, faction, settlement or army has, and that never changes.',
    ),
    call('FString NameOf(UObject Thing)', 'What players call a character, faction, settlement or army.'),
    call('bool ModLoaded(FName Id)', 'Whether the mod with this id is loaded.'),
  ]),
  ...group('Events: finding people and places', [
    call('{Faction} Player()', 'The player’s faction.'),
    call('UPerson Ruler()', 'The ruler of the player’s faction.'),
    call('bool Alive(UPerson Character)', 'Whether the character lives.'),
    call('TArray<{Faction}> Factions()', 'Every faction.'),
    call('TArray<UPerson> Characters({Faction} Faction)', 'The faction’s living characters.'),
    call('TArray<APopulationCentre> Settlements({Faction} Faction)', 'The faction’s settlements.'),
    call('TArray<AMilitary> Armies({Faction} Faction)', 'The faction’s armies.'),
    call('UPerson Governor(APopulationCentre Settlement)', 'Whoever governs the settlement, or nullptr.'),
    call(
      'APopulationCentre Whereabouts(UPerson Character)',
      'The settlement where the character is, or nullptr.',
    ),
  ]),
  ...group('Events: effects', [
    call(
      'void AddTrait(UPerson Character, TSubclassOf<UTrait> Trait)',
      'Gives a trait, unless the character has it.',
    ),
    call(
      'void RemoveTrait(UPerson Character, TSubclassOf<UTrait> Trait)',
      'Takes a trait away, if the character has it.',
    ),
    call('void SetReligion(UPerson Character, TSubclassOf<UReligion> Religion)', 'Converts the character.'),
    call(
      'void SetCulture(UPerson Character, TSubclassOf<UCulture> Culture)',
      'Changes the character’s culture.',
    ),
    call(
      'void Move(UPerson Character, APopulationCentre Settlement)',
      'Moves the character to the settlement.',
    ),
    call('void Kill(UPerson Character)', 'The character dies.'),
    call(
      'void AddResource(APopulationCentre Settlement, FName Resource, float Amount)',
      'Adds to the settlement’s stock. Amount may be negative.',
    ),
    call(
      'void AddBuilding(APopulationCentre Settlement, TSubclassOf<UBuilding> Building)',
      'Builds it at once and for nothing, unless it stands there.',
    ),
    call(
      'void StartOutbreak(APopulationCentre Settlement, TSubclassOf<UDisease> Disease)',
      'The disease breaks out there.',
    ),
    call('void AddUnit(AMilitary Army, TSubclassOf<UArmyUnit> Unit)', 'Adds a unit to the army.'),
    call('void Chronicle(FString Line)', 'Adds a line to whatever record of events the player can read.'),
  ]),
];
