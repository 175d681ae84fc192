class UEscapes : UReligion
{
    default Relics.Add("\" \' \n \r \t \\ \0 end");
    default Relics.Add("\x41\x42C \u00e9e \U0001F400");
    default Relics.Add("{braces} /* no comment */ // nor this");
    default Relics.Add("""Raw \n "quoted" text""");
}

class UHeredocOverLines : UReligion
{
    default Description = """
        First
          second
        """;
}

class UAdjacentLiterals : UReligion
{
    default Description = "One, " "two";
}

class UNumbersAsText : UReligion
{
    UNumbersAsText()
    {
        Relics.Add("" + 15 + " " + -3 + " " + true);
        Relics.Add("" + 15.0 + " " + 0.15f + " " + 1.0 / 3 + " " + -2.5);
        Relics.Add("" + 1e-7 + " " + 1e15 + " " + 0.0000015 + " " + 16777216.f + " " + 33.3f);
        Relics.Add("sum " + 1 + 2 + " " + (1 + 2));
        ReligionName += 4;
        ReligionName += n"Name";
    }
}

class UFormats : UReligion
{
    UFormats()
    {
        int Count = 3;
        FString Thing = "bell";
        Relics.Add(f"{Count} {Thing}s, {Count * 1.5} in all");
        Relics.Add(f"{{literal}} {Count > 2}\n");
        Relics.Add(f"");
    }
}

class UFormatPlaces : UReligion
{
    default Description = f"{2.0 / 3 :.2}";
}

class UReplaceIgnoresCase : UReligion
{
    UReplaceIgnoresCase()
    {
        FString Text = "{Bonus} and {bonus}, a.b aaa";
        Relics.Add(Text.Replace("{BONUS}", "$& 5"));
        Relics.Add(Text.Replace(".", "-").Replace("aa", "a"));
        Relics.Add(Text.Replace("", "x"));
        Relics.Add(Text);
    }
}

class UStringMethods : UReligion
{
    UStringMethods()
    {
        FString Text = "Salt Road";
        Relics.Add(Text.ToUpper() + Text.ToLower() + Text.Left(2) + Text.Right(3) + Text.Left(99));
        Relics.Add(f"{Text.Len()} {Text.IsEmpty()}");
        Relics.Add("" + Text.Contains("road") + Text.StartsWith("SALT") + Text.EndsWith("x") + (Text == "Salt Road"));
    }
}

class UEqualityIgnoresCase : UReligion
{
    default TacticsBonus = FString("Salt") == "SALT" ? 1 : 2;
}

class UNames : UReligion
{
    UNames()
    {
        FName Unset;
        ReligionGroup = FName("Pa" + "gan");
        Relics.Add("" + (ReligionGroup == n"PAGAN") + (Unset == NAME_None) + (ReligionGroup != NAME_None));
        Relics.Add(ReligionGroup.ToString() + Unset.ToString());
        Relics.Add(n"back\nslash".ToString());
    }
}

class UTexts : UDisease
{
    UTexts()
    {
        FText Keyed = Localization::GetText("Mod", "Fever" + "_Name");
        DiseaseName = Keyed.ToString();
        Description = FText::FromString(FText::FromString("Hot").ToString() + " and cold");
    }
}

class UJoinedKeyedText : UDisease
{
    default DiseaseName = "The " + Localization::GetText("Mod", "Fever").ToString();
}
