// Slow, steady infantry. Each kind of damage meets its own kind of armour, so these have a weak spot: crush.
//
// Script defines a unit, but a culture's unit table decides who can recruit it, and only the
// Unreal editor can change that table.
// scriptorium-ignore unit-not-recruitable: this example shows only the part that script can do
UCLASS()
class ULanternWardens : UArmyUnit
{
    ULanternWardens()
    {
        ResourceUsage.Add(n"Weapons", 8.0f);
        ResourceUsage.Add(n"Iron", 4.0f);

        BattleActions.Add(ULanternUnshutter::StaticClass());
    }

    // A unit's name and description are plain strings, where a trait's are FText.
    default UnitName = "Lamp Wardens";
    default Description = "Boathooks, oilskins and shields polished like mirrors. They are very good at standing still in the rain.";
    default UnitType = EArmyUnitType::Infantry;
    default Tier = EMilitaryUnitTier::Tier2;

    default Price = 420;
    default BuildTime = 35.0f;
    default Upkeep = 7;
    default FoodConsumption = 2.0f;
    default MaxStrength = 100;
    default Strength = 100;
    default Speed = 100.0f;
    default Weight = 2.5f;

    default PierceDamage = 10.0f;
    default CrushDamage = 5.0f;
    default SlashDamage = 4.0f;
    default PierceArmour = 8.0f;
    default CrushArmour = 3.0f;
    default SlashArmour = 7.0f;

    default bImmuneToSnowAttrition = true;
}
