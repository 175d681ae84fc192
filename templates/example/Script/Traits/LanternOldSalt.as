// This trait's parent is ULanternStormPilot, so it says only what differs. Its Tactics, its conflict
// and its loss rule are inherited: change them in the parent, and they change here too.
UCLASS()
class ULanternOldSalt : ULanternStormPilot
{
    default TraitName = FText::FromString("Old Salt");
    default Description = FText::FromString("Has been sunk four times and tells it as five. Admirals lower their voices.");
    default IconKey = n"VeteranCommander";
    default SortOrder = 35;

    default Authority = 8.0f;
    default Governance = -4.0f;

    default GainedEvent.Title = FText::FromString("The Chair by the Fire");
    default GainedEvent.Message = FText::FromString("There is one chair in the harbour tavern that nobody sits in. Tonight, without a word, the whole room moved aside from it.");

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Seamanship(Character) >= 65.0
            && Character.Stats.GetTactics() >= 80.0
            && Character.Stats.GetAuthority() >= 60.0;
    }
}
