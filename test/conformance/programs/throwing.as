// The machine throws in each of these, so the studio must say unknown.

int Bottomless(int Depth) { return Bottomless(Depth + 1) + 1; }

class UIntOverZero : UArmyUnit
{
    default Price = 1 / Upkeep;
}

class UIntModuloZero : UArmyUnit
{
    default Price = 1 % Upkeep;
}

class UFloatOverZero : UArmyUnit
{
    default bImmuneToSnowAttrition = 1 / Speed > 0;
}

class UDivisionOverflows : UArmyUnit
{
    default Upkeep = -2147483647 - 1;
    default Strength = -1;
    default Price = Upkeep / Strength;
}

class UPowerOverflows : UArmyUnit
{
    default Upkeep = 10;
    default Price = Upkeep ** 12;
}

class UPastTheEnd : UReligion
{
    default Relics.Add("Only");
    default ReligionName = Relics[1];
}

class URemovesNothing : UReligion
{
    default Relics.RemoveAt(0);
}

class UMissingKey : UArmyUnit
{
    default Speed = ResourceUsage[n"Iron"];
}

class UNullHandle : UArmyUnit
{
    UNullHandle()
    {
        UArmyUnit Nobody;
        Price = Nobody.Price;
    }
}

class UEndlessLoop : UArmyUnit
{
    UEndlessLoop() { while (true) Price++; }
}

class UEndlessRecursion : UArmyUnit
{
    default Price = Bottomless(0);
}

class URollsDice : UArmyUnit
{
    default Price = Math::RandRange(1, 6);
}

class UReadsKeyedText : UArmyUnit
{
    default Price = Localization::GetText("Mod", "Key").ToString().Len();
}

class UThrowsForSome : UTrait
{
    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const { return !(100 / Character.Stats.GetTactics() > 2); }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const { return Character.Stats.GetLoyalty() < 20 && Math::RandBool(); }
}
