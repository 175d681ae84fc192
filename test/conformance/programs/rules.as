const float Seasoned = 62.5;

float Average(UPerson Who) { return (Who.Stats.GetTactics() + Who.Stats.GetCunning() + Who.Stats.GetLoyalty()) / 3; }

class UInexactThresholds : UTrait
{
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const { return Character.Stats.GetTactics() >= 33.3f; }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const { return Character.Stats.GetTactics() >= 33.3; }
}

class UHelpersInRules : UTrait
{
    default Authority = 12;

    bool Outranks(const UPerson Who) const { return Who.Stats.Authority - Authority > 50; }

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson P) const { return Average(P) > 40 && (Outranks(P) || P.Stats.GetGovernance() > Seasoned); }
}

class UInheritedRules : UHelpersInRules
{
    default Authority = -20;

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson P) const { return !CanBeGained(P); }
}

class UExtendedRules : UInheritedRules
{
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson P) const { return Super::CanBeGained(P) || P.Stats.GetConstitution() == 70; }
}

class ULoopInRule : UTrait
{
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        TArray<float> Stats;
        Stats.Add(Character.Stats.GetTactics());
        Stats.Add(Character.Stats.GetAuthority());
        Stats.Add(Character.Stats.GetCunning());
        int High = 0;
        for (float Stat : Stats)
        {
            if (Stat < 0) return false;
            if (Stat >= 55) High++;
        }
        return High >= 2;
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        if (Character == nullptr || !IsValid(Character)) return true;
        int Band = Character.Stats.GetLoyalty() / 20;
        switch (Band)
        {
            case 0: return true;
            case 1:
            case 2: return Character.Stats.GetCunning() > 60;
        }
        return Math::RoundToInt(Character.Stats.GetLoyalty()) % 2 == 1;
    }
}

class UEffectsOfBuilding : UBuilding
{
    default Price = 300;

    UFUNCTION(BlueprintOverride)
    void OnAdd(APopulationCentre Town)
    {
        Town.Modifiers.FoodProduction += Level * 0.15f;
        if (Town.Population >= 2000) Town.Modifiers.FoodProduction *= 1.1;
    }

    UFUNCTION(BlueprintOverride)
    void OnRemove(APopulationCentre Town) { Town.Modifiers.FoodProduction -= Town.Population / 1000 * 0.01; }

    UFUNCTION(BlueprintOverride)
    FText GetEffectsText() const { return FText::FromString(f"+{Level * 15.0f}% food for {Price}"); }

    UFUNCTION(BlueprintOverride)
    FBuildRequirementResult CanBuild(APopulationCentre Town) const
    {
        FBuildRequirementResult Result;
        return Result;
    }

    UFUNCTION(BlueprintOverride)
    FBuildButtonInfo GetBuildButtonInfo(APopulationCentre Town) const
    {
        FBuildButtonInfo Info;
        if (Town.Population < 500) Info.State = EBuildButtonState::Hidden;
        else if (Town.Population <= 1500)
        {
            Info.State = EBuildButtonState::GreyedOut;
            Info.Reason = FText::FromString("Needs " + (1501 - Town.Population) + " more");
        }
        return Info;
    }
}
