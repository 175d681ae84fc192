// One game in progress: what is on the table, and what bindings may do to it.
UTable Table;

class UTable
{
    int Today = 0;
    TArray<float> Throws;
    int Thrown = 0;
    // The player's own dice, one for each popup.
    TArray<float> Whims;
    TArray<UNation> Nations;
    TArray<UNoble> Nobles;
    TArray<UTown> Towns;
    TArray<UHost> Hosts;
    TArray<UHerald> Heralds;
    TArray<UShelved> Shelf;
    TArray<UTale> Pending;
    TArray<UTidings> Tidings;
    bool bDismissed = false;
    FString Typed;
    TArray<UDrawer> Drawers;
    TArray<UShown> Shown;
    TArray<FString> Annals;
    TSet<int> Used;

    // The stand-in's maps are searched from end to end, so keys are sorted by their length.
    UDrawer Drawer(FString Key)
    {
        while (Drawers.Num() <= Key.Len()) Drawers.Add(UDrawer());
        return Drawers[Key.Len()];
    }

    UObject Tagged(FString Tag)
    {
        for (UNoble One : Nobles) if (One.Tag == Tag) return One;
        for (UTown One : Towns) if (One.Tag == Tag) return One;
        for (UHost One : Hosts) if (One.Tag == Tag) return One;
        for (UNation One : Nations) if (One.Tag == Tag) return One;
        return nullptr;
    }

    UPerson Living(int Seat)
    {
        if (Nobles[Seat].bBuried) return nullptr;
        return Nobles[Seat];
    }

    ESeason TimeOfYear()
    {
        int Month = (Today % 336) / 28 + 1;
        if (Month <= 2 || Month == 12) return ESeason::Winter;
        return Month <= 5 ? ESeason::Spring : Month <= 8 ? ESeason::Summer : ESeason::Autumn;
    }

    void Mark(UNoble Noble, TSubclassOf<UTrait> Trait, bool bHeld)
    {
        if (Noble.bBuried || Noble.Marks.Contains(Trait) == bHeld) return;
        if (bHeld) Noble.Marks.Add(Trait);
        else Noble.Marks.Remove(Trait);
        UTidings News = UTidings();
        News.Noble = Noble;
        News.Mark = Trait;
        News.bGained = bHeld;
        Tidings.Add(News);
    }

    void Raise(UTown Town, TSubclassOf<UBuilding> Work)
    {
        if (!Town.Works.AddUnique(Work)) return;
        UTidings News = UTidings();
        News.Town = Town;
        News.Work = Work;
        Tidings.Add(News);
    }

    void Strike(UTown Town, TSubclassOf<UDisease> Plague)
    {
        Town.Plagues.Add(Plague);
        UTidings News = UTidings();
        News.Town = Town;
        News.Plague = Plague;
        Tidings.Add(News);
    }

    void Shelve(TSubclassOf<UScriptedEvent> Class, UTale Tale)
    {
        UShelved Entry = UShelved();
        Entry.Class = Class;
        Entry.Tale = Tale;
        Shelf.Add(Entry);
    }
}

class UShelved
{
    TSubclassOf<UScriptedEvent> Class;
    UTale Tale;
    int LastDrawn = -1;
}
