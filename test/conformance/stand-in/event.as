// The game has more members than these, and their order is not published.
enum EContextSlotType { AtWar, TreasuryLow, FactionLeader }

struct FContextSlot
{
    FName SlotName;
    EContextSlotType SlotType;
    FName DependsOn;
}

class UScriptedEvent
{
    FName EventKey;
    FName ChainKey;
    bool bIsChainRoot = true;
    FString EventTitle;
    FString EventBody;
    float BaseWeight = 100;
    int32 MinGameDay = 0;
    int32 MaxGameDay = 0;
    int32 CooldownDays = 0;
    bool bOneTimeOnly = false;
    TArray<FContextSlot> RequiredSlots;
    TArray<EContextSlotType> RequiredConditions;
    TArray<FName> ImageCategories;
}
