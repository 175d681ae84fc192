// A group name that the game does not have founds a new culture group.
//
// A culture's personal names, faces and unit lists are tables made in the Unreal editor.
// scriptorium-ignore culture-needs-pak: this example shows only the part that script can do
UCLASS()
class ULanternSkerryfolk : UCulture
{
    default CultureName = FText::FromString("Skerryfolk");
    default Description = FText::FromString("They live on rocks that the empire's maps list as hazards, and have nineteen words for drizzle.");
    default IconKey = "Nordian";
    default Colour = FLinearColor(0.16f, 0.42f, 0.5f, 1.0f);   // Red, green, blue and opacity, each from 0 to 1.

    default Group = n"LanternIsles";
    default GroupDisplayName = FText::FromString("Islanders");
    default GroupColour = FLinearColor(0.3f, 0.5f, 0.6f, 1.0f);

    default bUsesLevySystem = true;
    default RebelLeaderTitle = "False Light";
}
