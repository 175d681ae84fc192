// The first of three steps: Headland Beacon, Lighthouse, Great Lantern.
// Each link of a chain is written at both ends: CanBeDevelopedInto here, DevelopedFrom there.
UCLASS()
class ULanternBeacon : UBuilding
{
    ULanternBeacon()
    {
        Name = FText::FromString("Headland Beacon");
        Description = FText::FromString("An iron basket, a heap of driftwood and a cold child. The boats can now stay out past dusk.");
        DefaultEffects = FText::FromString("+4% food for each level");
        AssetKey = n"Jetty";
        Category = EBuildingCategory::Naval;

        Price = 90;
        BuildTime = 20.0f;
        Upkeep = 1;
        MaxLevel = 2;
        ResourceCost.Add(n"Wood", 15.0f);

        CanBeDevelopedInto.Add(ULanternLighthouse::StaticClass());
    }

    // OnRemove must take back exactly what OnAdd gave, or the bonus outlives the building.
    UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction += Level * 0.04f;
    }

    UFUNCTION(BlueprintOverride)
    void OnRemove(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction -= Level * 0.04f;
    }
}
