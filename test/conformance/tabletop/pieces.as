// The pieces of a made-up game that can play events. Its names are deliberately not the studio's.
class UNation
{
    FString Tag;
    FString Called;
    bool bFighting = false;
    float Coins = 0;
}

class UNoble : UPerson
{
    FString Tag;
    FString Called;
    UNation Nation;
    int Town = -1;
    bool bBuried = false;
    bool bWoman = false;
    FName Office;
    float Years = 0;
    float Renown = 0;
    float Virtue = 0;
    float Regard = 0;
    TArray<TSubclassOf<UTrait>> Marks;
    TSubclassOf<UReligion> Creed;
    TSubclassOf<UCulture> Folk;
}

class UTown : APopulationCentre
{
    FString Tag;
    FString Called;
    UNation Nation;
    int Reeve = 0;
    bool bHarbour = false;
    float Grain = 0;
    float Anger = 0;
    float Levy = 0;
    TArray<FName> Wares;
    TArray<float> Stocks;
    TArray<TSubclassOf<UBuilding>> Works;
    TArray<TSubclassOf<UDisease>> Plagues;

    void Stock(FName Ware, float Amount)
    {
        if (Wares.AddUnique(Ware)) Stocks.Add(0);
        for (int I = 0; I < Wares.Num(); I++)
            if (Wares[I] == Ware) Stocks[I] = Math::Max(0.0, Stocks[I] + Amount);
    }
}

class UHost : AMilitary
{
    FString Tag;
    FString Called;
    int Captain = 0;
    float Troops = 0;
    float Spirit = 0;
    TArray<TSubclassOf<UArmyUnit>> Companies;
}

FString TagOf(UObject Piece)
{
    if (Cast<UNoble>(Piece) != nullptr) return Cast<UNoble>(Piece).Tag;
    if (Cast<UTown>(Piece) != nullptr) return Cast<UTown>(Piece).Tag;
    return Cast<UHost>(Piece) != nullptr ? Cast<UHost>(Piece).Tag : Cast<UNation>(Piece).Tag;
}

FString CalledOf(UObject Piece)
{
    if (Cast<UNoble>(Piece) != nullptr) return Cast<UNoble>(Piece).Called;
    if (Cast<UTown>(Piece) != nullptr) return Cast<UTown>(Piece).Called;
    return Cast<UHost>(Piece) != nullptr ? Cast<UHost>(Piece).Called : Cast<UNation>(Piece).Called;
}

// As in Unreal, a map's keys ignore case.
class UDrawer
{
    TMap<FString, float> Numbers;
    TMap<FString, FString> Texts;
    TMap<FString, FString> Tags;
}
