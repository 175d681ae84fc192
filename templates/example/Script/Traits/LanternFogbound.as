// What ULanternFogLung does to a character. The disease hands it out, so it needs no gain rule,
// and it wears off by itself.
UCLASS()
class ULanternFogbound : UTrait
{
    default TraitName = FText::FromString("Fogbound");
    default Description = FText::FromString("Coughs like a harbour horn, and loses the end of every other sentence.");
    default IconKey = n"AgueAffliction";
    default SortOrder = 95;

    default Constitution = -12.0f;
    default Cunning = -6.0f;

    default bIsTemporary = true;
    default MinDurationDays = 14;
    default MaxDurationDays = 2 * 28;   // Sums are welcome: the form shows this one with its result.

    default LostEvent.Title = FText::FromString("Clearing by Morning");
    default LostEvent.Message = FText::FromString("The cough has lifted. The physician credits the leeches, and the cook the broth.");
    default LostEvent.Option = FText::FromString("Pay the cook.");
}
