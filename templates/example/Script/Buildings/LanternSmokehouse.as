// A building on its own, outside the chain. The Great Lantern requires it.
UCLASS()
class ULanternSmokehouse : UBuilding
{
    ULanternSmokehouse()
    {
        Name = FText::FromString("Smokehouse");
        Description = FText::FromString("Turns herring into winter, and the leavings into lamp oil. Best admired from upwind.");
        DefaultEffects = FText::FromString("+6% food");
        AssetKey = n"CuringHouse";
        Category = EBuildingCategory::Economic;

        Price = 140;
        BuildTime = 28.0f;
        Upkeep = 1;
        ResourceCost.Add(n"Wood", 20.0f);
    }

    UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction += 0.06f;
    }

    UFUNCTION(BlueprintOverride)
    void OnRemove(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction -= 0.06f;
    }
}
