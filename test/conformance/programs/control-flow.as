class ULocalsAndScopes : UArmyUnit
{
    ULocalsAndScopes()
    {
        int A = 1, B = A + 1, C;
        { int A = 10; B += A; }
        float Speed = 4;
        this.Speed = Speed * 2;
        auto Half = 0.5f;
        auto Sum = A + B + C;
        Price = Sum;
        Range = Half / 3;
    }
}

class UDanglingElse : UArmyUnit
{
    UDanglingElse()
    {
        for (int I = 0; I < 4; I++)
            if (I > 0)
                if (I == 2) Price += 100;
                else if (I == 3) Price += 10;
                else Price += 1;
    }
}

class UBreakAndContinue : UArmyUnit
{
    UBreakAndContinue()
    {
        for (int I = 0, J = 10; I < J; I++, J--)
        {
            if (I == 1) continue;
            for (int K = 0; ; ++K)
            {
                if (K > I) break;
                Price += J * K;
            }
        }
    }
}

class UWhileAndDo : UArmyUnit
{
    UWhileAndDo()
    {
        int N = 27;
        while (N != 1) { N = N % 2 == 0 ? N / 2 : 3 * N + 1; Price++; }
        do { Upkeep++; } while (false);
        do { Strength++; if (Strength < 9) continue; MaxStrength++; } while (Strength < 3);
        while (false) Speed = 1;
    }
}

class UFreshLocalEachTurn : UArmyUnit
{
    UFreshLocalEachTurn()
    {
        for (int I = 0; I < 3; I++)
        {
            TArray<int> Seen;
            FString Text;
            Seen.Add(I);
            Text += "x";
            Price += Seen.Num();
            UnitName += Text;
        }
    }
}

class USwitchFallsThrough : UArmyUnit
{
    USwitchFallsThrough()
    {
        for (int I = -1; I < 6; I++)
        {
            switch (I)
            {
                case -1: UnitName += "m";
                case 0:
                case 1: UnitName += "a"; break;
                case 1 + 1: { UnitName += "b"; continue; }
                case 4: UnitName += "c";
                default: UnitName += "d";
            }
            UnitName += ",";
        }
    }
}

class USwitchOnEnum : UArmyUnit
{
    USwitchOnEnum()
    {
        UnitType = EArmyUnitType::Siege;
        switch (UnitType)
        {
            case EArmyUnitType::Infantry: Price = 1; break;
            case EArmyUnitType::Siege: Price = 2; fallthrough;
            case EArmyUnitType::Special: Upkeep = 3; break;
        }
        switch (Price) { case 7: Strength = 1; }
    }
}

class UEarlyReturn : UArmyUnit
{
    default Upkeep = Price + 1;

    UEarlyReturn()
    {
        for (int I = 0; I < 9; I++)
        {
            Price = I;
            if (I == 4) return;
        }
        Speed = 99;
    }
}

class UShortCircuits : UArmyUnit
{
    bool Count(bool bResult) { Price++; return bResult; }

    UShortCircuits()
    {
        bImmuneToSnowAttrition = Count(false) && Count(true);
        bImmuneToDesertAttrition = Count(true) || Count(true);
        Upkeep = Count(false) ? Price * 10 : Count(true) ? Price : -1;
        int Zero = 0;
        if (Zero != 0 && 10 / Zero > 1) Strength = 1;
    }
}

class UDirectives : UArmyUnit
{
    UDirectives()
    {
#if EDITOR
        Price = 1;
#else
        Price = 2;
#endif
    }
}
