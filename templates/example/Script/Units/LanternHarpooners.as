// Few, fragile and fierce. A ranged unit needs a Range above 0.
// scriptorium-ignore unit-not-recruitable: this example shows only the part that script can do
UCLASS()
class ULanternHarpooners : UArmyUnit
{
    ULanternHarpooners()
    {
        ResourceUsage.Add(n"Iron", 6.0f);
        ResourceUsage.Add(n"Wood", 5.0f);

        BattleActions.Add(ULanternHaulAway::StaticClass());
    }

    default UnitName = "Skerry Harpooners";
    default Description = "After whales, they find cavalry small and rather slow to dive.";
    default UnitType = EArmyUnitType::Ranged;
    default Tier = EMilitaryUnitTier::Tier2;

    default Price = 480;
    default BuildTime = 30.0f;
    default Upkeep = 8;
    default FoodConsumption = 1.5f;
    default MaxStrength = 60;
    default Strength = 60;
    default Speed = 125.0f;
    default Range = 60.0f;
    default Weight = 1.5f;
    default SiegePower = 1.0f;

    default PierceDamage = 18.0f;
    default SlashDamage = 3.0f;
    default PierceArmour = 2.0f;
    default CrushArmour = 2.0f;
    default SlashArmour = 3.0f;
}
