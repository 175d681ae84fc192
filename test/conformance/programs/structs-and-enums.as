enum ERank { Recruit, Veteran = 5, Elite, Guard = 2 + 8 }

USTRUCT()
struct FArms
{
    UPROPERTY()
    int Count = 2;
    float Edge;
    TArray<int> Notches;

    float Total() const { return Count * Edge; }
    void Sharpen() { Edge += 0.5; }
}

struct FCompany
{
    FArms Arms;
    ERank Rank = ERank::Veteran;
}

struct FPair
{
    int A;
    int B;

    FPair() {}
    FPair(int First, int Second) { A = First; B = Second; }
}

FArms Forged(float Edge) { FArms Arms; Arms.Edge = Edge; return Arms; }
void Blunt(FArms& Arms) { Arms.Edge = 0.25; }
float Worth(const FArms& Arms) { return Arms.Total() * 2; }

class UEnumValues : UArmyUnit
{
    UEnumValues()
    {
        Price = int(ERank::Elite) * 100 + int(ERank::Guard);
        Tier = EMilitaryUnitTier(1 + 2);
        Upkeep = int(Tier);
        UnitType = Price > 5 ? EArmyUnitType::Ranged : EArmyUnitType::Siege;
        bImmuneToSnowAttrition = Tier != EMilitaryUnitTier::Tier1;
        bImmuneToDesertAttrition = ERank::Guard > ERank::Elite;
    }
}

class UStructMethods : UArmyUnit
{
    UStructMethods()
    {
        FArms Arms = Forged(3);
        Arms.Sharpen();
        Speed = Worth(Arms);
        Blunt(Arms);
        Range = Arms.Total();
    }
}

class UStructConstructor : UArmyUnit
{
    UStructConstructor()
    {
        FPair One(1, 2);
        FPair Two = FPair(3, 4);
        Price = One.A + One.B * 10 + Two.A * 100 + Two.B * 1000 + FPair().A;
    }
}

class UStructsAreCopied : UArmyUnit
{
    UStructsAreCopied()
    {
        FCompany First;
        First.Arms.Notches.Add(1);
        FCompany Second = First;
        auto Third = First;
        FCompany Fourth;
        Fourth = First;
        Second.Arms.Count = 9;
        Third.Arms.Notches.Add(2);
        Fourth.Rank = ERank::Guard;
        Price = First.Arms.Count * 10 + Second.Arms.Count;
        Upkeep = First.Arms.Notches.Num() * 10 + Third.Arms.Notches.Num();
        Strength = int(First.Rank);
    }
}

class UReturnedMemberIsCopied : UArmyUnit
{
    FArms Own;

    FArms Lend() const { return Own; }

    UReturnedMemberIsCopied()
    {
        FArms Lent = Lend();
        Lent.Count = 50;
        Price = Own.Count;
    }
}

class UPopupsAreCopied : UTrait
{
    UPopupsAreCopied()
    {
        FTraitEvent Popup;
        Popup.Title = FText::FromString("First");
        GainedEvent = Popup;
        Popup.Title = Localization::GetText("Mod", "Second");
        LostEvent = Popup;
        LostEvent.Option = GainedEvent.Title;
    }
}

class UColours : UCulture
{
    UColours()
    {
        Colour = FLinearColor::Yellow;
        Colour.B = 0.1;
        GroupColour = FLinearColor(Colour.B * 2, 1 / 2, 1 / 3.0);
        DefaultVassalType = FLinearColor::Yellow.B == 0 ? 2 : 3;
    }
}

class USlotsAreCopied : UScriptedEvent
{
    USlotsAreCopied()
    {
        FContextSlot Slot;
        Slot.SlotName = n"Ruler";
        Slot.SlotType = EContextSlotType::FactionLeader;
        RequiredSlots.Add(Slot);
        Slot.DependsOn = Slot.SlotName;
        Slot.SlotName = n"Heir";
        RequiredSlots.Add(Slot);
        RequiredSlots[0].DependsOn = n"Nobody";
    }
}
