// Takes the place of the stand-in's dice, which throw. Unreal scales one roll to a range in the same way.
namespace Math
{
    float32 FRand() { return float32(Table.Throws[Table.Thrown++]); }
    int RandRange(int Low, int High) { return Low + FloorToInt(float(FRand()) * (High - Low + 1)); }
}
