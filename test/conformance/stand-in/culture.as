class UPhenotypeDatabase {}
class UClothingDatabase {}
class UBuildingSet {}

// Its members are not published.
enum ENameDisplayFormat {}

class UCulture
{
    FText CultureName;
    FText Description;
    FName Group;
    FText GroupDisplayName;
    FLinearColor GroupColour = FLinearColor::Gray;
    FLinearColor Colour = FLinearColor::Green;
    FString IconKey;
    bool bUsesLevySystem = false;
    bool bCanRaid = true;
    int32 DefaultVassalType = 1;
    FString RebelLeaderTitle = "Usurper";
    FString RebelFactionNameFormat;
    UDataTable NamingDataTable;
    UPhenotypeDatabase PhenotypeDatabase;
    UClothingDatabase ClothingDatabase;
    UBuildingSet BuildingSet;
    UDataTable UnitPortraitTable;
    UDataTable NavyUnitPortraitTable;

    FString FormatPersonName(UPerson Person, ENameDisplayFormat Format) const { return ""; }
}
