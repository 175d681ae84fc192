int Digits(int A, int B, int C) { return A * 100 + B * 10 + C; }

class UTicker : UArmyUnit
{
    int Ticks;

    int Tick() { return ++Ticks; }
}

class UOperandsLeftToRight : UTicker
{
    default Price = Tick() * 100 + Tick() * 10 - Tick();
    default bImmuneToSnowAttrition = Tick() < Tick();
}

class UArgumentsRightToLeft : UTicker
{
    default Price = Digits(Tick(), Tick(), Tick());
    default Upkeep = Math::Clamp(Tick(), 0, Tick());
}

class UValueBeforeTarget : UTicker
{
    UValueBeforeTarget()
    {
        TArray<int> Cells;
        for (int I = 0; I < 5; I++) Cells.Add(0);
        Cells[Tick()] = Tick();
        Cells[Tick()] += Tick();
        for (int Cell : Cells) Price = Price * 10 + Cell;
    }
}

class UCompoundReadsLast : UTicker
{
    UCompoundReadsLast()
    {
        Ticks += Tick() * 10;
        Price = Ticks;
    }
}

class UMemberReadFirst : UTicker
{
    default Price = Ticks * 1 + Tick();
    default Upkeep = Ticks + Tick();
}

class UJoinedStrings : UTicker
{
    default UnitName = "" + Tick() + Tick();
}

class UIncrements : UArmyUnit
{
    UIncrements()
    {
        int I = 5;
        Price = I++ * 10;
        Upkeep = ++I * 10;
        Strength = I-- - --I;
        I = I++;
        MaxStrength = I;
        Speed++;
        --Range;
    }
}

class ULocalReadLate : UArmyUnit
{
    ULocalReadLate()
    {
        int I = 1;
        Price = I + I++;
        Upkeep = I + (I = 10);
    }
}

class UChainedAssignment : UArmyUnit
{
    UChainedAssignment()
    {
        MaxStrength = Strength = 60;
        float Half = 2.5;
        Speed = Price = Half;
        Upkeep += Strength -= 10;
    }
}
