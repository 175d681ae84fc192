enum EArmyUnitType { Infantry, Ranged, Cavalry, Siege, Special }
enum EMilitaryUnitTier { Tier1, Tier2, Tier3, Tier4, Tier5 }

// The reference does not say which of the properties are the parent's.
class UMilitaryUnit {}

class UArmyUnit : UMilitaryUnit
{
    FString UnitName;
    FString Description;
    EArmyUnitType UnitType;
    EMilitaryUnitTier Tier;
    int32 Price = 0;
    float BuildTime = 0;
    int32 Upkeep = 0;
    float FoodConsumption = 0;
    int32 MaxStrength = 0;
    int32 Strength = 0;
    float Speed = 0;
    float Range = 0;
    float Weight = 0;
    float SiegePower = 0;
    float PierceDamage = 0;
    float CrushDamage = 0;
    float SlashDamage = 0;
    float PierceArmour = 0;
    float CrushArmour = 0;
    float SlashArmour = 0;
    TMap<FName, float> ResourceUsage;
    TArray<TSubclassOf<UBattleAction>> BattleActions;
    bool bImmuneToSnowAttrition = false;
    bool bImmuneToDesertAttrition = false;
}
