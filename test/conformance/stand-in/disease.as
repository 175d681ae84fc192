// Only Summer and Winter are published; the other two, and the order, are inferred.
enum ESeason { Spring, Summer, Autumn, Winter }

class UDisease
{
    FString DiseaseName;
    FText Description;
    FName AssetKey;
    FLinearColor MapColour;
    float BaseTransmissionChance = 0;
    float SeaTransmissionMultiplier = 0;
    float PopulationDensityMultiplier = 0;
    float BaseMortalityRate = 0;
    float BaseUnrestContribution = 0;
    float FoodProductionPenalty = 0;
    float ResourceProductionPenalty = 0;
    float TaxPenalty = 0;
    int32 MinDurationDays = 0;
    int32 MaxDurationDays = 0;
    float BurnoutPopulationThreshold = 0;
    float CharacterInfectionChance = 0;
    TSubclassOf<UTrait> AfflictionTraitClass;
    int32 MinPopulationForSpawn = 0;
    float SpawnChancePerDay = 0;
    bool bRequiresPort = false;
    bool bRequiresFoodShortage = false;
    TMap<ESeason, float> SeasonalMultipliers;
}
