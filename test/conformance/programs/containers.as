struct FTally { int Count; }

void Fill(TArray<int>& Into, int Count) { for (int I = 1; I <= Count; I++) Into.Add(I * I); }

int Sum(const TArray<int>& Numbers)
{
    int Total = 0;
    for (int Number : Numbers) Total += Number;
    return Total;
}

class UArrays : UReligion
{
    UArrays()
    {
        Relics.Add("Bone");
        Relics.Add("Cup");
        Relics.Add("Bone");
        Relics.AddUnique("Cup");
        Relics.AddUnique("Nail");
        MajorDeities = Relics;
        TacticsBonus = Relics.Remove("Bone");
        Relics[0] = Relics[1] + "s";
        MajorDeities.RemoveAt(1);
        MinorDeities.Add("Gone");
        MinorDeities.Empty();
        CunningBonus = Relics.Contains("Cup") ? 1 : Relics.Num();
    }
}

class UArraysOfStringsIgnoreCase : UReligion
{
    UArraysOfStringsIgnoreCase()
    {
        Relics.Add("Bone");
        Relics.AddUnique("BONE");
    }
}

class UArraysAsArguments : UArmyUnit
{
    UArraysAsArguments()
    {
        TArray<int> Squares;
        Fill(Squares, 4);
        TArray<int> Copy = Squares;
        Copy[0] += 100;
        Copy[1]++;
        Price = Sum(Squares);
        Upkeep = Sum(Copy);
    }
}

class UEntriesAreConverted : UArmyUnit
{
    UEntriesAreConverted()
    {
        TArray<float32> Narrow;
        TArray<float> Wide;
        Narrow.Add(0.1);
        Wide.Add(7);
        Speed = Narrow[0];
        Range = Wide[0] / 2;
    }
}

class URangeLoops : UArmyUnit
{
    URangeLoops()
    {
        TArray<int> Numbers;
        Fill(Numbers, 5);
        for (auto Number : Numbers)
        {
            if (Number == 4) continue;
            if (Number > 16) break;
            for (int Other : Numbers) if (Other < Number) Price += Other; else Upkeep++;
        }
    }
}

class URangeLoopsByReference : UArmyUnit
{
    URangeLoopsByReference()
    {
        TArray<int> Numbers;
        Fill(Numbers, 3);
        for (int& Number : Numbers) Number *= 2;
        Price = Sum(Numbers);

        TArray<FTally> Tallies;
        Tallies.Add(FTally());
        for (FTally& Tally : Tallies) Tally.Count += 5;
        for (FTally Tally : Tallies) Tally.Count += 100;
        Upkeep = Tallies[0].Count;
    }
}

class UMaps : UArmyUnit
{
    UMaps()
    {
        ResourceUsage.Add(n"Iron", 1);
        ResourceUsage.Add(n"Wood", 2);
        ResourceUsage.Add(n"Iron", 3);
        ResourceUsage.Add(n"Salt", 4);
        ResourceUsage[n"wood"] *= 1.5;
        bImmuneToSnowAttrition = ResourceUsage.Remove(n"SALT") && !ResourceUsage.Remove(n"Salt");
        float Found = -1;
        if (!ResourceUsage.Find(n"Gold", Found)) Speed = Found;
        if (ResourceUsage.Find(n"Iron", Found)) Range = Found;
        Price = ResourceUsage.Contains(n"Wood") ? ResourceUsage.Num() : -1;
    }
}

class ULoopOverMap : UArmyUnit
{
    ULoopOverMap()
    {
        TMap<int, FString> Ranks;
        Ranks.Add(3, "c");
        Ranks.Add(1, "a");
        for (auto Rank : Ranks) { Price += Rank.Key; UnitName += Rank.Value; }
    }
}

class USets : UBuilding
{
    USets()
    {
        AvailableToCultureGroups.Add(n"Rephsian");
        AvailableToCultureGroups.Add(n"Svaranic");
        AvailableToCultureGroups.Add(n"Rephsian");
        AvailableToCultureGroups.Add(n"Gwenedic");
        AvailableToCultureGroups.Remove(n"svaranic");
        for (FName Group : AvailableToCultureGroups) ResourceCost.Add(Group, AvailableToCultureGroups.Num());
    }
}

class UClassReferences : UTrait
{
    UClassReferences()
    {
        TSubclassOf<UTrait> Rival;
        bIsTemporary = Rival == nullptr && Rival != UTimid::StaticClass();
        Rival = UTimid::StaticClass();
        ConflictingTraits.Add(Rival);
        ConflictingTraits.AddUnique(UTimid::StaticClass());
        ConflictingTraits.AddUnique(UCowardly::StaticClass());
        bCanBeGained = ConflictingTraits[0] == Rival && ConflictingTraits.Contains(UCowardly::StaticClass());
    }
}
