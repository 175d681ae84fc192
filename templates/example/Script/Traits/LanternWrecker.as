// The keeper's opposite. Nobody can be both.
UCLASS()
class ULanternWrecker : UTrait
{
    ULanternWrecker()
    {
        ConflictingTraits.Add(ULanternKeeper::StaticClass());
    }

    default TraitName = FText::FromString("Wrecker");
    default Description = FText::FromString("Walks a donkey along the cliffs on stormy nights, with a lantern tied to its saddle. Owns a surprising amount of foreign furniture.");
    default IconKey = n"Duplicitous";
    default SortOrder = 31;

    default Cunning = 10.0f;
    default Loyalty = -8.0f;
    default Authority = -2.0f;
    default HonourDread = -0.08f;   // The whole scale is -1 to 1, so small steps are right.
    default LuxurySlotModifier = 1;

    default bCanBeGained = true;

    default GainedEvent.Title = FText::FromString("What the Tide Brought In");
    default GainedEvent.Message = FText::FromString("A wine ship has mistaken the cliffs for the harbour. By great good luck, forty people with handcarts were already on the beach.");
    default GainedEvent.Option = FText::FromString("A terrible accident.");

    default LostEvent.Title = FText::FromString("The Donkey Retires");
    default LostEvent.Message = FText::FromString("One of the drowned had a familiar face. The false lantern has gone into the sea after him.");
    default LostEvent.Option = FText::FromString("Late, but not nothing.");

    UFUNCTION(BlueprintOverride)
    bool CanBeGained(UPerson Character) const
    {
        return Character.Stats.GetCunning() > 65.0 && Character.Stats.GetLoyalty() < 35.0;
    }

    UFUNCTION(BlueprintOverride)
    bool CanBeLost(UPerson Character) const
    {
        return Character.Stats.GetLoyalty() > 55.0;
    }
}
