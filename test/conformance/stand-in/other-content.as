// The studio has no forms for these, but a mod that holds them must still compile.
class UPolicy {}
class UEdict {}

class UStandInInteraction
{
    int32 Cost;
    int32 Duration;
}

class UDiplomacyInteraction : UStandInInteraction {}
class USpyInteraction : UStandInInteraction {}
class UPersonInteraction : UStandInInteraction {}
class UPowerBlocInteraction : UStandInInteraction {}
