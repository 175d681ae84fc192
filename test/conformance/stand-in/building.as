enum EBuildingType { Military, Wall, Other, Naval }
enum EBuildingCategory { Economic, Military, Infrastructure, Cultural, Defensive, Naval, Administrative, Other }
enum EBuildButtonState { Visible, GreyedOut, Hidden }

// Their members are not published.
struct FProcessingRecipe {}
struct FBuildRequirementResult {}

struct FBuildButtonInfo
{
    EBuildButtonState State = EBuildButtonState::Visible;
    FText Reason;
}

class USettlementEffect
{
    int Level = 1;
}

class UBuilding : USettlementEffect
{
    FText Name;
    FText Description;
    FText DefaultEffects;
    FName AssetKey;
    int32 Price = 0;
    float BuildTime = 0;
    int MaxLevel = 0;
    int32 Upkeep = 0;
    EBuildingType BuildingType = EBuildingType::Other;
    EBuildingCategory Category = EBuildingCategory::Other;
    TMap<FName, float> ResourceCost;
    TSet<FName> AvailableToCultureGroups;
    TArray<TSubclassOf<UBuilding>> CanBeDevelopedInto;
    TSubclassOf<UBuilding> DevelopedFrom;
    bool bReplacesParent = true;
    TArray<TSubclassOf<UBuilding>> RequiredBuildings;
    FProcessingRecipe ProcessingRecipe;
    float BaseProcessingCapacity = 0;

    void OnAdd(APopulationCentre Settlement) {}
    void OnRemove(APopulationCentre Settlement) {}
    FText GetEffectsText() const { return FText(); }
    FBuildRequirementResult CanBuild(APopulationCentre Settlement) const { return FBuildRequirementResult(); }
    FBuildButtonInfo GetBuildButtonInfo(APopulationCentre Settlement) const { return FBuildButtonInfo(); }
}
