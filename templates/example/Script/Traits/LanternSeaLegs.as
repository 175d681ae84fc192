// A trait that characters are born with needs no rule: only a chance, and a chance to pass it on.
UCLASS()
class ULanternSeaLegs : UTrait
{
    ULanternSeaLegs()
    {
        ConflictingTraits.Add(ULanternLandsman::StaticClass());
    }

    default TraitName = FText::FromString("Sea Legs");
    default Description = FText::FromString("Can carry soup across a deck in a gale. Finds dry land suspiciously still.");
    default IconKey = n"WeatherBeaten";
    default SortOrder = 32;

    default Constitution = 6.0f;
    default Tactics = 2.0f;

    // Chances run from 0 to 1: this is 8%, and 35% for a child.
    default Probability = 0.08f;
    default Heritability = 0.35f;
}
