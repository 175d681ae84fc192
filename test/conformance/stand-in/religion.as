class UReligion
{
    FString ReligionName;
    FString Description;
    FName ReligionGroup;
    FString ReligionLeaderTitle = "Master of Religion";
    FLinearColor Colour;
    FString IconKey;
    TArray<FString> MajorDeities;
    TArray<FString> MinorDeities;
    TArray<FString> Relics;
    float TacticsBonus = 0;
    float AuthorityBonus = 0;
    float CunningBonus = 0;
    float GovernanceBonus = 0;
    float TaxEfficiencyModifier = 0;
    float DevelopmentSpeedModifier = 0;
    float ArmyMoraleBonus = 0;
    float RecruitmentSpeedModifier = 0;
    float SettlementGrowthModifier = 0;
    float UnrestModifier = 0;
}
