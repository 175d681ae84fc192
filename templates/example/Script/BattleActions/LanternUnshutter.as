// A multiplier of 1 changes nothing. A good action gives with one hand and takes with the other.
UCLASS()
class ULanternUnshutter : UBattleAction
{
    default ActionName = "Unshutter the Lamps";
    default Description = "A hundred mirrored shields turn at once. It is hard to hit what you cannot look at.";
    default IconKey = n"Rally";

    default RequiredTactics = 30;
    default RequiredAuthority = 45;

    default DamageTakenMultiplier = 0.65f;  // The enemy is dazzled,
    default DamageMultiplier = 0.85f;       // but so, a little, is everyone.
    default SpeedMultiplier = 0.6f;
    default MoraleModifier = 8.0f;
}
