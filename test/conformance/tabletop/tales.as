// What the made-up game offers to a mod's classes. Here options are a list, and are asked about by index.
class UTale : UScriptedEvent
{
    TArray<FString> Replies;

    bool MayBeTold() { return true; }
    void Unfolded() {}
    FString Heading() { return EventTitle; }
    FString Telling() { return EventBody; }
    int ReplyCount() { return Replies.Num(); }
    bool Lists(int Index) { return true; }
    bool Allows(int Index) { return true; }
    bool Prompts(int Index) { return false; }
    FString Wording(int Index) { return Replies[Index]; }
    FString Excuse(int Index) { return ""; }
    void Replied(int Index) {}
}

class UFork
{
    FString Caption;
    bool bPrompts = false;

    bool IsListed() { return true; }
    bool IsAllowed() { return true; }
    FString Spoken() { return Caption; }
    FString WhyNot() { return ""; }
    void Taken() {}
}

// Here each option is a class.
class UForkedTale : UTale
{
    TArray<UFork> Forks;

    int ReplyCount() { return Forks.Num(); }
    bool Lists(int Index) { return Forks[Index].IsListed(); }
    bool Allows(int Index) { return Forks[Index].IsAllowed(); }
    bool Prompts(int Index) { return Forks[Index].bPrompts; }
    FString Wording(int Index) { return Forks[Index].Spoken(); }
    FString Excuse(int Index) { return Forks[Index].WhyNot(); }
    void Replied(int Index) { Forks[Index].Taken(); }
}

class UHerald
{
    void Dawned() {}
    void Marked(UPerson Character, TSubclassOf<UTrait> Trait) {}
    void Unmarked(UPerson Character, TSubclassOf<UTrait> Trait) {}
    void Raised(APopulationCentre Settlement, TSubclassOf<UBuilding> Building) {}
    void Stricken(APopulationCentre Settlement, TSubclassOf<UDisease> Disease) {}
}

class UTidings
{
    UNoble Noble;
    UTown Town;
    bool bGained = false;
    TSubclassOf<UTrait> Mark;
    TSubclassOf<UBuilding> Work;
    TSubclassOf<UDisease> Plague;

    void Cry(UHerald Herald)
    {
        if (Noble != nullptr && bGained) Herald.Marked(Noble, Mark);
        else if (Noble != nullptr) Herald.Unmarked(Noble, Mark);
        else if (Work != nullptr) Herald.Raised(Town, Work);
        else Herald.Stricken(Town, Plague);
    }
}
