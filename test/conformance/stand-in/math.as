// Each has one overload per type of number, so a call that mixes types may be refused as ambiguous.
namespace Math
{
    int Min(int A, int B) { return A < B ? A : B; }
    int Max(int A, int B) { return A > B ? A : B; }
    int Clamp(int X, int Low, int High) { return X < Low ? Low : X < High ? X : High; }
    int Abs(int X) { return X < 0 ? -X : X; }

    float32 Min(float32 A, float32 B) { return A < B ? A : B; }
    float32 Max(float32 A, float32 B) { return A > B ? A : B; }
    float32 Clamp(float32 X, float32 Low, float32 High) { return X < Low ? Low : X < High ? X : High; }
    float32 Abs(float32 X) { return X < 0 ? -X : X; }
    float32 Lerp(float32 A, float32 B, float32 Alpha) { return A + Alpha * (B - A); }
    float32 Pow(float32 Base, float32 Power) { return Native::Pow(Base, Power); }
    float32 Sqrt(float32 X) { return Native::Sqrt(X); }
    int FloorToInt(float32 X) { return int(Native::Floor(X)); }
    int CeilToInt(float32 X) { return -FloorToInt(-X); }
    int RoundToInt(float32 X) { return FloorToInt(X + 0.5f); }

    float Min(float A, float B) { return A < B ? A : B; }
    float Max(float A, float B) { return A > B ? A : B; }
    float Clamp(float X, float Low, float High) { return X < Low ? Low : X < High ? X : High; }
    float Abs(float X) { return X < 0 ? -X : X; }
    float Lerp(float A, float B, float Alpha) { return A + Alpha * (B - A); }
    float Pow(float Base, float Power) { return Native::Pow(Base, Power); }
    float Sqrt(float X) { return Native::Sqrt(X); }
    int FloorToInt(float X) { return int(Native::Floor(X)); }
    int CeilToInt(float X) { return -FloorToInt(-X); }
    int RoundToInt(float X) { return FloorToInt(X + 0.5); }
}
