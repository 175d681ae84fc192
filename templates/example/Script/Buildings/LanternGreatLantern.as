// The last step. It needs a second building beside it, and only two culture groups can raise it:
// one of the game's, and the one that ULanternSkerryfolk founds.
UCLASS()
class ULanternGreatLantern : UBuilding
{
    ULanternGreatLantern()
    {
        Name = FText::FromString("The Great Lantern");
        Description = FText::FromString("Its mirror can be seen from three provinces. Nobody in the city has slept properly since.");
        DefaultEffects = FText::FromString("+40% food");
        AssetKey = n"CoastalTower";
        Category = EBuildingCategory::Naval;

        Price = 1600;
        BuildTime = 336.0f;
        Upkeep = 10;
        ResourceCost.Add(n"Iron", 40.0f);
        ResourceCost.Add(n"PreciousMetals", 20.0f);

        DevelopedFrom = ULanternLighthouse::StaticClass();
        RequiredBuildings.Add(ULanternSmokehouse::StaticClass());
        AvailableToCultureGroups.Add(n"Rephsian");
        AvailableToCultureGroups.Add(n"LanternIsles");
    }

    UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction += 0.4f;
    }

    UFUNCTION(BlueprintOverride)
    void OnRemove(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction -= 0.4f;
    }

    // A village need not be teased with it.
    UFUNCTION(BlueprintOverride)
    FBuildButtonInfo GetBuildButtonInfo(APopulationCentre Settlement) const
    {
        FBuildButtonInfo Info;
        if (Settlement.Population < 10000)
        {
            Info.State = EBuildButtonState::Hidden;
        }
        return Info;
    }
}
