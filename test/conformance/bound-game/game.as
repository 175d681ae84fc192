// A made-up game, with all that the real one leaves unpublished. Its names are deliberately not the studio's.
class UTestRealm
{
    bool bFighting;
    float Gold;
}

UTestRealm RealmOf(float Fighting, float Gold)
{
    UTestRealm Realm = UTestRealm();
    Realm.bFighting = Fighting > 0;
    Realm.Gold = Gold;
    return Realm;
}

class UTestPerson : UPerson
{
    float Years;
    float Renown;
    float Virtue;
    int Woman;
    int Office;
    int Timid;
    int Cowardly;
    int Faith;
    float Fighting;
    float Gold;

    bool Holds(TSubclassOf<UTrait> Trait) const
    {
        return (Trait == UTimid::StaticClass() && Timid > 0) || (Trait == UCowardly::StaticClass() && Cowardly > 0);
    }

    FName OfficeName() const
    {
        if (Office == 1) return n"Ruler";
        if (Office == 2) return n"spy";
        return n"Courtier";
    }
}

class UTestFaith : UReligion {}
class UTestHeresy : UReligion {}
class UTestMill : UBuilding {}

class UTestTown : APopulationCentre
{
    int Harbour;
    int Mill;
    float Levy;
    float Roads;
    float Fighting;
    float Gold;
}

class UTestArmy : AMilitary
{
    float Troops;
    float Spirit;
    float LeaderYears;
    FStandInStats LeaderStats;

    UPerson Leader() const
    {
        UTestPerson Made = UTestPerson();
        Made.Years = LeaderYears;
        Made.Stats = LeaderStats;
        return Made;
    }
}
