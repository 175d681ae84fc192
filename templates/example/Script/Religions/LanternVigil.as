// A religion's stat bonuses go to every follower, on top of their traits, so they are kept small.
UCLASS()
class ULanternVigil : UReligion
{
    ULanternVigil()
    {
        MajorDeities.Add("The Widow at the Window");
        MajorDeities.Add("Old Undertow");
        MinorDeities.Add("The Moth");
        MinorDeities.Add("Saint Wick the Brief");
        Relics.Add("The Candle That Was Left Out in the Rain");
        Relics.Add("The Dry Tinderbox of the Martyrs");
    }

    default ReligionName = "The Vigil";
    default Description = "Everyone lost at sea is still on the way home, and somebody had better leave a light on.";
    default ReligionGroup = n"Mystery";
    default ReligionLeaderTitle = "First Watcher";
    default IconKey = "SolInvictusCult";
    default Colour = FLinearColor(0.95f, 0.7f, 0.2f, 1.0f);

    default GovernanceBonus = 3.0f;
    default CunningBonus = -2.0f;

    default TaxEfficiencyModifier = -0.04f;     // -4%: lamp oil is exempt, and so much is lamp oil.
    default SettlementGrowthModifier = 0.02f;
    default ArmyMoraleBonus = 3.0f;
    default UnrestModifier = -2.0f;             // Less unrest is the good direction.
}
