// Held as strings, since git and the formatter would tidy the line ends and the BOM of real files.

const crlf = (text) => text.replaceAll('\n', '\r\n');

export const paths = {
  traits: 'Script/traits_ALL.as',
  craven: 'Script/Craven.as',
  buildings: 'Script/old/buildings v2.as',
  cast: 'Studio/cast.json',
};

const craven = `// UMireCraven: nerfed in 0.3 🐀
UCLASS()
class UMireCraven : UTrait
{
	default TraitName = FText::FromString("Craven");
	default Description = FText::FromString("Runs first. (Internally UMireCraven.)");
	default Probability = 0.05f;
	default Tactics = -4;   // was -8

	UMireCraven()
	{
		ConflictingTraits.Add(UMireSteady::StaticClass());
	}
}
`;

const traits = `/*
class UMireGutless : UMireCraven
{
	default Tactics = -20;
}
*/

class UMireCravenHeir : UMireCraven {
	default TraitName = FText::FromString("Craven's Heir");
	default Cunning = 2;
};

UCLASS()
class UMireSteady : UTrait
{
	default TraitName = FText::FromString("Steady");
	default Description = FText::FromString("Stays put.");
	default Probability = 0.05f;
	UMireSteady()
	{
		/* 🐀 rats again */ ConflictingTraits.Add( UMireCraven::StaticClass() );
	}

	UFUNCTION(BlueprintOverride)
	bool CanBeGained(UPerson Character) const
	{
		int Passed = 0;
		for (int Bar = 20; Bar <= 60; Bar += 20)
		{
			if (Character.Stats.GetTactics() > Bar) Passed++;
		}
		return Passed == 3;
	}
	default bCanBeGained = true;
}
`;

const buildings = `const int MireMonth = 30;

// class UMireOldWeir : UBuilding { default Price = 120; }
UCLASS()
class UMireWeir : UBuilding
{
    default Name = FText::FromString("Eel Weir");
	default Description = FText::FromString("Eels.");
	default Price=120;	// too cheap?
	default BuildTime = 30 * 6;
}


UCLASS()
class UMireSmokehouse : UBuilding
{
	default Name = FText::FromString("Smokehouse");
	default Description = FText::FromString("Smoked eels.");
	default Price = 120;
	default BuildTime = MireMonth;
}`;

const character = (name, tactics, held) =>
  `    { "name": "${name}", "stats": { "Tactics": ${tactics} }, "traits": [${held}] }`;

export const messyMod = {
  'mod.json': `\uFEFF${crlf('{\n\t"id": "mire",\n\t"name": "The Mire",\n\t"version": "0.3.0"\n}')}`,
  [paths.craven]: `\uFEFF${crlf(craven)}`,
  [paths.traits]: crlf(traits),
  [paths.buildings]: buildings.replace('\n\n\n', '\r\n\r\n\n'),
  [paths.cast]: crlf(
    `{\n  "version": 1,\n  "characters": [\n${character('Aldith', 70, '')},\n${character('Bertil', 50, '"UMireCraven"')},\n${character('Cenric', 55, '')}\n  ]\n}\n`,
  ),
};
