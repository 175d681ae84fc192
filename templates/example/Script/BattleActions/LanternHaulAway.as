// An attack that leaves the unit open. ULanternHarpooners lists it, which is what brings it into play.
UCLASS()
class ULanternHaulAway : UBattleAction
{
    default ActionName = "Haul Away";
    default Description = "Throw, make fast, and pull. There is a song for it, which the enemy does not enjoy.";
    default IconKey = n"BoardingParty";

    default RequiredTactics = 50;

    default DamageMultiplier = 1.4f;
    default ArmourMultiplier = 0.7f;        // Both hands are on the rope.
    default SpeedMultiplier = 0.8f;
}
