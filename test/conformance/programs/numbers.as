class ULiterals : UArmyUnit
{
    default Speed = .5;
    default Range = 1.f;
    default Weight = 1e-3;
    default SiegePower = 1.5e+2f;
    default PierceDamage = 0.1f;
    default CrushDamage = 4294967296;
    default SlashDamage = -2147483648;
    default PierceArmour = 0xFFFFFFFF;
    default CrushArmour = 3000000000;
    default Price = 0x10;
    default Upkeep = 010;
}

class UOverflowWraps : UArmyUnit
{
    UOverflowWraps()
    {
        int Top = 2147483647;
        uint Zero = 0;
        int8 Tiny = 127;
        Price = Top + 1;
        Upkeep = Top * Top;
        Strength = -(Top + 1);
        Speed = Zero - 1;
        Tiny++;
        Range = Tiny;
        Weight = 65536 * 65536;
        Zero--;
        SiegePower = Zero;
    }
}

class USixtyFourBits : UArmyUnit
{
    USixtyFourBits()
    {
        int64 Wide = 3000000000;
        Speed = Wide * 3 / 7;
        Price = int(Wide);
        Weight = (int64(1) << 40) >> 3;
    }
}

class UBeyondFiftyThreeBits : UArmyUnit
{
    UBeyondFiftyThreeBits()
    {
        int64 Wide = 3000000000;
        Range = (Wide * Wide + 1) % 1000;
    }
}

class UDivisionAndModulo : UArmyUnit
{
    UDivisionAndModulo()
    {
        int Seven = 7;
        Price = -Seven / 2;
        Upkeep = -Seven % 3;
        Strength = Seven % -3;
        Speed = Seven / 2;
        Range = Seven / 2.0;
        Weight = -7.5 % 2;
        SiegePower = 1 / 3 * 3.0;
        PierceDamage = Seven / 3.f;
    }
}

class UShifts : UArmyUnit
{
    UShifts()
    {
        int Minus = -16;
        uint High = 0x80000000;
        Speed = Minus >> 2;
        Range = Minus >>> 2;
        Weight = High >> 4;
        SiegePower = High >>> 4;
        Price = 1 << 31;
        Upkeep = 3;
        Upkeep <<= 4;
        Upkeep >>= 1;
    }
}

class UFractionsIntoInts : UArmyUnit
{
    UFractionsIntoInts()
    {
        float Almost = 2.99;
        Price = Almost;
        Upkeep = -Almost;
        Strength = 7;
        Strength *= 1.5;
        MaxStrength = 10;
        MaxStrength -= 0.5;
        Speed = int(0.29 * 100);
    }
}

class UThirtyTwoBitFloats : UArmyUnit
{
    UThirtyTwoBitFloats()
    {
        float32 Narrow = 0.1;
        float Wide = 0.1f;
        int Odd = 16777217;
        Speed = Narrow * 3;
        Range = Wide * 3;
        Weight = Narrow + 0.2;
        SiegePower = 0.1f + 0.2;
        PierceDamage = Odd * 1.f;
        CrushDamage = Narrow * Wide;
        for (int I = 0; I < 10; I++) SlashDamage += 0.1f;
        bImmuneToSnowAttrition = Narrow == 0.1;
        bImmuneToDesertAttrition = Wide == 0.1;
    }
}

class USignedAgainstUnsigned : UArmyUnit
{
    USignedAgainstUnsigned()
    {
        int Minus = -1;
        uint Two = 2;
        bImmuneToSnowAttrition = Minus < Two;
        bImmuneToDesertAttrition = -1 < Two;
        Speed = Minus * Two;
        Range = -1 * Two;
        Weight = -Two;
        SiegePower = ~Minus;
        PierceDamage = ~5;
    }
}

class UPrecedence : UArmyUnit
{
    UPrecedence()
    {
        int Two = 2;
        Price = Two + 3 * 4 - 10 / Two % 3;
        Upkeep = 1 << Two + 1;
        Strength = 6 & 3 | 8 ^ Two << 1;
        MaxStrength = 100 - 10 - Two;
        Speed = -Two * -Two;
        Range = false ? 1 : true ? Two : 3;
        bImmuneToSnowAttrition = 6 & Two == Two;
        bImmuneToDesertAttrition = true || false && !true == Two < 1;
    }
}

class UPowers : UArmyUnit
{
    UPowers()
    {
        int Two = 2;
        Price = Two ** 10;
        Upkeep = -Two ** 2;
        Strength = Two ** 3 ** 2;
        Speed = 1.5 ** Two;
        Range = Two * 3 ** 2;
    }
}

class UChoicesOfMixedType : UArmyUnit
{
    UChoicesOfMixedType()
    {
        bool bYes = true;
        float Wide = 2.5;
        Weight = (!bYes ? Wide : 0) + 1;
    }
}

class UMathOnInts : UArmyUnit
{
    default Price = Math::Min(3, -4) * Math::Max(3, -4);
    default Upkeep = Math::Clamp(15, 0, 10) + Math::Clamp(-5, 1, 10) + Math::Abs(-100);
    default Speed = Math::Max(7, 2) / 2;
    default Strength = Math::Clamp(5, 10, 0);
}

class UMathOnFloats : UArmyUnit
{
    default Speed = Math::Lerp(10.0, 20.0, 0.33);
    default Range = Math::Lerp(0.1f, 0.7f, 0.3f);
    default Weight = Math::Sqrt(2.0);
    default SiegePower = Math::Sqrt(2.f);
    default PierceDamage = Math::Pow(1.5, 3.0);
    default CrushDamage = Math::Abs(-0.1f) * 3;
    default SlashDamage = Math::Clamp(0.7f, 0.1f, 0.3f);
}

class URounding : UArmyUnit
{
    default Price = Math::RoundToInt(2.5) * 100 + Math::RoundToInt(-2.5) * 10 + Math::RoundToInt(0.49f);
    default Upkeep = Math::FloorToInt(-0.1) * 10 + Math::FloorToInt(3.9f);
    default Strength = Math::CeilToInt(-0.9) * 10 + Math::CeilToInt(3.1);
    default Speed = Math::RoundToInt(7.0) / 2;
}

class UInfinity : UArmyUnit
{
    UInfinity()
    {
        float Huge = 1e308;
        Speed = Huge * 10;
        bImmuneToSnowAttrition = Huge * 10 > Huge;
    }
}
