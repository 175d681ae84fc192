// The second step. Its tooltip follows its level, and its button explains itself when it is grey.
UCLASS()
class ULanternLighthouse : UBuilding
{
    ULanternLighthouse()
    {
        Name = FText::FromString("Lighthouse");
        Description = FText::FromString("Two hundred steps, one lamp, and a standing argument with the weather.");
        DefaultEffects = FText::FromString("+10% food for each level");
        AssetKey = n"CoastalTower";
        Category = EBuildingCategory::Naval;

        Price = 380;
        BuildTime = 84.0f;
        Upkeep = 3;
        MaxLevel = 3;
        ResourceCost.Add(n"Wood", 35.0f);
        ResourceCost.Add(n"Iron", 10.0f);

        DevelopedFrom = ULanternBeacon::StaticClass();
        CanBeDevelopedInto.Add(ULanternGreatLantern::StaticClass());
    }

    UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction += Level * 0.1f;
    }

    UFUNCTION(BlueprintOverride)
    void OnRemove(APopulationCentre Settlement)
    {
        Settlement.Modifiers.FoodProduction -= Level * 0.1f;
    }

    UFUNCTION(BlueprintOverride)
    FText GetEffectsText() const
    {
        int Percent = Level * 10;
        return FText::FromString("+" + Percent + "% food from night fishing");
    }

    UFUNCTION(BlueprintOverride)
    FBuildButtonInfo GetBuildButtonInfo(APopulationCentre Settlement) const
    {
        FBuildButtonInfo Info;
        if (Settlement.Population < 2000)
        {
            Info.State = EBuildButtonState::GreyedOut;
            Info.Reason = FText::FromString("It takes a town of 2,000 to keep the lamp in oil.");
        }
        return Info;
    }
}
