class UBattleAction
{
    FString ActionName;
    FString Description;
    FName IconKey;
    int32 RequiredTactics = 0;
    int32 RequiredAuthority = 0;
    float DamageMultiplier = 1.0;
    float DamageTakenMultiplier = 1.0;
    float ArmourMultiplier = 1.0;
    float MoraleModifier = 0;
    float SpeedMultiplier = 1.0;

    bool CanUseAction(AMilitary Army) const { return true; }
}
