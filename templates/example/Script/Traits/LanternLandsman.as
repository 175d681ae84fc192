// A weakness is more fun with a small consolation.
UCLASS()
class ULanternLandsman : UTrait
{
    ULanternLandsman()
    {
        ConflictingTraits.Add(ULanternSeaLegs::StaticClass());
        ConflictingTraits.Add(ULanternStormPilot::StaticClass());
        ConflictingTraits.Add(ULanternOldSalt::StaticClass());
    }

    default TraitName = FText::FromString("Hopeless Landsman");
    default Description = FText::FromString("Was once seasick on a bridge. Stays ashore, and gets a great deal of paperwork done.");
    default IconKey = n"SoftHands";
    default SortOrder = 33;

    default Constitution = -5.0f;
    default Governance = 3.0f;

    default Probability = 0.06f;
    default Heritability = 0.2f;
}
