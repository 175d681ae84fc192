// A winter sickness that comes by ship. It seldom kills, but it stops the boats going out.
UCLASS()
class ULanternFogLung : UDisease
{
    ULanternFogLung()
    {
        // The trait that sick characters are given.
        AfflictionTraitClass = ULanternFogbound::StaticClass();

        SeasonalMultipliers.Add(ESeason::Winter, 1.75f);
        SeasonalMultipliers.Add(ESeason::Summer, 0.4f);
    }

    default DiseaseName = "Fog Lung";
    default Description = FText::FromString("It comes ashore with the mist and stays for the winter, like a cousin.");
    default AssetKey = n"Ague";
    default MapColour = FLinearColor(0.55f, 0.62f, 0.66f, 1.0f);

    // Where it starts
    default bRequiresPort = true;
    default MinPopulationForSpawn = 1500;
    default SpawnChancePerDay = 0.0006f;

    // How it travels
    default BaseTransmissionChance = 0.06f;
    default SeaTransmissionMultiplier = 2.0f;
    default PopulationDensityMultiplier = 1.1f;
    default CharacterInfectionChance = 0.03f;

    // What it costs. The death rate is for each tick, and compounds.
    default BaseMortalityRate = 0.01f;
    default BaseUnrestContribution = 2.0f;
    default FoodProductionPenalty = 0.25f;
    default ResourceProductionPenalty = 0.05f;
    default TaxPenalty = 0.05f;

    // When it ends
    default MinDurationDays = 28;
    default MaxDurationDays = 112;
    default BurnoutPopulationThreshold = 0.9f;
}
