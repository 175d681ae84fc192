// The stand-in is written from the game's published reference, never from the studio's profile, so that a slip
// in either shows up as a difference. It is in the game's dialect, and is lowered like any mod.

class UObject
{
    bool opEquals(const UObject Other) const { return this is Other; }
}

class UDataTable {}

const FName NAME_None;

bool IsValid(const UObject Object) { return Object != nullptr; }

struct FLinearColor
{
    float32 R = 0;
    float32 G = 0;
    float32 B = 0;
    float32 A = 1;

    FLinearColor() {}

    FLinearColor(float32 Red, float32 Green, float32 Blue, float32 Alpha = 1.f)
    {
        R = Red;
        G = Green;
        B = Blue;
        A = Alpha;
    }

    bool opEquals(const FLinearColor& Other) const
    {
        return R == Other.R && G == Other.G && B == Other.B && A == Other.A;
    }
}

namespace FLinearColor
{
    const FLinearColor White = FLinearColor(1, 1, 1);
    const FLinearColor Gray = FLinearColor(0.5f, 0.5f, 0.5f);
    const FLinearColor Black = FLinearColor(0, 0, 0);
    const FLinearColor Red = FLinearColor(1, 0, 0);
    const FLinearColor Green = FLinearColor(0, 1, 0);
    const FLinearColor Blue = FLinearColor(0, 0, 1);
    const FLinearColor Yellow = FLinearColor(1, 1, 0);
}
