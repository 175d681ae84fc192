// Start here. This trait is earned in play, can be lost again, and tells the player both times.
//
// Every class in this mod begins with "Lantern". Two classes of one name stop the game's scripts
// from compiling, even when they come from different mods, so a prefix of your own is good manners.
UCLASS()
class ULanternKeeper : UTrait
{
    ULanternKeeper()
    {
        // Lists are filled in the constructor. A conflict is written on both traits.
        ConflictingTraits.Add(ULanternWrecker::StaticClass());
    }

    default TraitName = FText::FromString("Keeper of the Light");
    default Description = FText::FromString("Has climbed the same two hundred steps every dusk for years, and has never once been thanked by a ship.");
    default IconKey = n"Patient";   // Borrowed: a new icon would need the Unreal editor.
    default SortOrder = 30;

    default Governance = 6.0f;
    default Loyalty = 8.0f;
    default Cunning = -3.0f;
    default HonourDread = 0.05f;

    default bCanBeGained = true;

    default GainedEvent.Title = FText::FromString("The Key to the Lamp Room");
    default GainedEvent.Message = FText::FromString("The old keeper's knees have given notice. He hands over the key, the oil ledger and the cat, in rising order of importance.");
    default GainedEvent.Option = FText::FromString("The light will not fail.");

    default LostEvent.Title = FText::FromString("A Dark Headland");
    default LostEvent.Message = FText::FromString("For three nights nobody lit the lamp. On the fourth, the cat moved out.");
    default LostEvent.Option = FText::FromString("Find someone who cares.");

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Character.Stats.GetGovernance() >= 60.0 && Character.Stats.GetLoyalty() >= 50.0;
    }

    // Well below the gain rule, so that a character on the edge does not gain and lose it by turns.
    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        return Character.Stats.GetGovernance() < 45.0 || Character.Stats.GetLoyalty() < 30.0;
    }
}
