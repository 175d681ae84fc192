class UTraitData {}

struct FTraitEvent
{
    FText Title;
    FText Message;
    FText Option;
}

class UTrait
{
    FText TraitName;
    FText Description;
    FName IconKey;
    int SortOrder = 0;
    float Tactics = 0;
    float Authority = 0;
    float Cunning = 0;
    float Loyalty = 0;
    float Governance = 0;
    float Constitution = 0;
    float HonourDread = 0;
    int32 LuxurySlotModifier = 0;
    float Heritability = 0;
    float Probability = 0;
    bool bCanBeGained = false;
    bool bIsTemporary = false;
    int32 MinDurationDays = 30;
    int32 MaxDurationDays = 90;
    TArray<TSubclassOf<UTrait>> ConflictingTraits;
    FTraitEvent GainedEvent;
    FTraitEvent LostEvent;
    TSubclassOf<UTraitData> TraitDataClass;

    bool CanBeGained(UPerson Character) const { return false; }
    bool CanBeLost(UPerson Character) const { return false; }
    void Apply(UPerson Character) {}
    void Remove(UPerson Character) {}
}
