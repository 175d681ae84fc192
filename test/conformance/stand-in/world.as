// The game does not publish the names of the two structs, nor how a character's stats are stored.
struct FStandInStats
{
    private float StoredTactics;
    private float StoredAuthority;
    private float StoredCunning;
    private float StoredLoyalty;
    private float StoredGovernance;
    private float StoredConstitution;

    float GetTactics() const property { return StoredTactics; }
    float GetAuthority() const property { return StoredAuthority; }
    float GetCunning() const property { return StoredCunning; }
    float GetLoyalty() const property { return StoredLoyalty; }
    float GetGovernance() const property { return StoredGovernance; }
    float GetConstitution() const property { return StoredConstitution; }
}

struct FStandInModifiers
{
    float FoodProduction;
}

class UPerson
{
    FStandInStats Stats;
}

class APopulationCentre
{
    int Population;
    FStandInModifiers Modifiers;
}

class AMilitary {}
