const int BasePrice = 40;
const float Markup = BasePrice / 16.0;
const float32 Tenth = 0.1f;
const FString Motto = "Hold" + " fast";

namespace Tuning
{
    const int BasePrice = 7;
    int Scaled(int Steps) { return BasePrice * Steps + ::BasePrice; }

    namespace Deep
    {
        const float Rate = BasePrice * 0.5;
    }
}

int Fibonacci(int N) { return N < 2 ? N : Fibonacci(N - 1) + Fibonacci(N - 2); }
FString KindOf(int X) { return "int"; }
FString KindOf(float X) { return "float"; }
FString KindOf(float32 X) { return "float32"; }
FString KindOf(bool X) { return "bool"; }
FString KindOf(const FString& X) { return "string"; }
FString KindOf(FName X) { return "name"; }
FString KindOf(int X, int Y) { return "two"; }
int Stepped(int From, int By = BasePrice / 4, int Times = 2) { return From + By * Times; }
int Truncated(int X) { return X; }
int Floored(float X) { return X; }
float32 Narrowed(float32 X) { return X; }
void Swap(int& A, int& B) { int Was = A; A = B; B = Was; }
void Halves(int Whole, int&out Low, int&out High) { Low = Whole / 2; High = Whole - Low; }
void Bump(int X) { X++; }
void Twice(int& A, int& B) { A += 1; B *= 10; }
void Grow(float& X) { X *= 1.5; }

class UConstants : UArmyUnit
{
    default Price = BasePrice * 3;
    default Speed = Markup;
    default Range = Tenth;
    default Weight = Tenth * 3;
    default UnitName = Motto;
}

class UNamespaces : UArmyUnit
{
    default Price = Tuning::Scaled(3);
    default Upkeep = Tuning::BasePrice;
    default Speed = Tuning::Deep::Rate;
}

class URecursion : UArmyUnit
{
    default Price = Fibonacci(12);
}

class UOverloads : UArmyUnit
{
    default UnitName = KindOf(1) + KindOf(1.0) + KindOf(1.f) + KindOf(true) + KindOf("") + KindOf(n"A") + KindOf(1, 2);
    default Description = KindOf(1 / 2) + KindOf(1 * 2.f) + KindOf(1.f + 1.0) + KindOf(Speed) + KindOf(Price > 1);
}

class UDefaultArguments : UArmyUnit
{
    default Price = Stepped(1);
    default Upkeep = Stepped(1, 2);
    default Strength = Stepped(1, 2, 3);
}

class UNamedArguments : UArmyUnit
{
    default Price = Stepped(1, Times = 5);
}

class UConvertedArguments : UArmyUnit
{
    UConvertedArguments()
    {
        float Fraction = -2.9;
        Speed = Truncated(Fraction);
        Range = Floored(7.9);
        Weight = Narrowed(0.1);
    }
}

class UReferenceArguments : UArmyUnit
{
    UReferenceArguments()
    {
        int A = 1, B = 2;
        Swap(A, B);
        Bump(A);
        Price = A * 10 + B;
        Halves(9, Upkeep, Strength);
        Speed = 3;
        Grow(Speed);
    }
}

class UAliasedReferences : UArmyUnit
{
    UAliasedReferences()
    {
        int Same = 2;
        Twice(Same, Same);
        Price = Same;
    }
}

class UMembersAndHelpers : UArmyUnit
{
    UPROPERTY(EditAnywhere)
    float Quality = 1.5;
    private int Calls;

    default Quality = 4;
    default Arm(2);

    UMembersAndHelpers() { Arm(10); }

    void Arm(float Damage) { PierceDamage += Damage * Quality; Price = ++Calls; }
}

class UGetterAsProperty : UArmyUnit
{
    int GetWages() const property { return Strength * 2; }

    default Strength = 30;
    default Upkeep = Wages;
}

class UVirtualParent : UArmyUnit
{
    UVirtualParent() { Price = Cost(); UnitName += "parent constructor,"; }
    default UnitName += "parent default,";

    int Cost() const { return 5; }
}

class UVirtualChild : UVirtualParent
{
    default UnitName += "child default,";
    UVirtualChild() { Upkeep = Super::Cost(); UnitName += "child constructor,"; }

    int Cost() const override { return Super::Cost() * 3; }
}

class UCasts : UArmyUnit
{
    UCasts()
    {
        UArmyUnit Self = this;
        UObject Nothing = nullptr;
        bImmuneToSnowAttrition = Cast<UCasts>(Self) != nullptr;
        bImmuneToDesertAttrition = IsValid(Self) && !IsValid(Nothing) && Cast<UVirtualChild>(Self) == nullptr;
        Self.Price = 12;
    }
}
