// Rules are ordinary script, so they can share a method of your own. ULanternOldSalt builds on this trait.
UCLASS()
class ULanternStormPilot : UTrait
{
    ULanternStormPilot()
    {
        ConflictingTraits.Add(ULanternLandsman::StaticClass());
    }

    default TraitName = FText::FromString("Storm Pilot");
    default Description = FText::FromString("Knows every rock on the coast, several of them personally.");
    default IconKey = n"Valorous";
    default SortOrder = 34;

    default Tactics = 6.0f;
    default Authority = 3.0f;

    default bCanBeGained = true;

    default GainedEvent.Title = FText::FromString("Through the Teeth");
    default GainedEvent.Message = FText::FromString("The grain fleet came in at night, in a gale, through a channel that the charts mark with a small drawing of a skull. Not a sack was wet.");
    default GainedEvent.Option = FText::FromString("Somebody buy that pilot a drink.");

    // Half judgement, half stomach.
    float Seamanship(UPerson Character) const
    {
        return (Character.Stats.GetTactics() + Character.Stats.GetConstitution()) / 2.0;
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Seamanship(Character) >= 65.0 && Character.Stats.GetAuthority() > 40.0;
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        return Seamanship(Character) < 50.0;
    }
}
