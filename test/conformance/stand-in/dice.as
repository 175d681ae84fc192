namespace Math
{
    // No one result of a roll is the right one, so rolling throws and the studio may say unknown.
    float32 FRand() { Native::Throw("Rolls dice"); return 0; }
    bool RandBool() { return FRand() > 0; }
    int RandRange(int Low, int High) { return int(FRand()); }
    float32 RandRange(float32 Low, float32 High) { return FRand(); }
    float RandRange(float Low, float High) { return FRand(); }
}
