// The order of play. It knows events only by their compiled classes.
class UShownReply
{
    FString Text;
    bool bAllowed = false;
    FString Excuse;
    bool bPrompts = false;
}

class UShown
{
    int Day = 0;
    FString Heading;
    FString Telling;
    TArray<UShownReply> Replies;
}

namespace Turns
{
    // Of the documented slot types, only the faction's leader is known to be a character.
    FString Named(UTale Tale, FString Text)
    {
        FString Result = Text;
        for (FContextSlot Slot : Tale.RequiredSlots)
            if (Slot.SlotType == EContextSlotType::FactionLeader)
                Result = Result.Replace("{" + Slot.SlotName + "}", Table.Nobles[0].Called);
        return Result;
    }

    void Present(UTale Tale)
    {
        Table.bDismissed = false;
        Tale.Unfolded();
        if (Table.bDismissed) return;
        UShown Shown = UShown();
        Shown.Day = Table.Today;
        Shown.Heading = Named(Tale, Tale.Heading());
        Shown.Telling = Named(Tale, Tale.Telling());
        TArray<int> Open;
        for (int I = 0; I < Tale.ReplyCount(); I++)
        {
            if (!Tale.Lists(I)) continue;
            UShownReply Reply = UShownReply();
            Reply.bAllowed = Tale.Allows(I);
            Reply.Text = Named(Tale, Tale.Wording(I));
            if (Reply.bAllowed) Open.Add(I);
            else Reply.Excuse = Named(Tale, Tale.Excuse(I));
            Reply.bPrompts = Tale.Prompts(I);
            Shown.Replies.Add(Reply);
        }
        int Turn = Table.Shown.Num();
        Table.Shown.Add(Shown);
        Cry();
        Table.Typed = f"Gull {{ruler}} {Turn}";
        Tale.Replied(Open[Math::FloorToInt(Table.Whims[Turn] * Open.Num())]);
    }

    void Cry()
    {
        while (Table.Tidings.Num() > 0)
        {
            UTidings News = Table.Tidings[0];
            Table.Tidings.RemoveAt(0);
            for (UHerald Herald : Table.Heralds) News.Cry(Herald);
        }
    }

    void Unwind()
    {
        Cry();
        while (Table.Pending.Num() > 0)
        {
            UTale Tale = Table.Pending[0];
            Table.Pending.RemoveAt(0);
            Present(Tale);
            Cry();
        }
    }

    bool IsEligible(UShelved Entry)
    {
        UTale Tale = Entry.Tale;
        int Today = Table.Today;
        if (!Tale.bIsChainRoot || Tale.BaseWeight <= 0 || Today < Tale.MinGameDay) return false;
        if (Tale.MaxGameDay != 0 && Today > Tale.MaxGameDay) return false;
        bool bSpent = Tale.CooldownDays == 0 ? Tale.bOneTimeOnly : Today < Entry.LastDrawn + Tale.CooldownDays;
        return !(Entry.LastDrawn >= 0 && bSpent) && Tale.MayBeTold();
    }

    void Draw(float Rivals)
    {
        TArray<UShelved> Hat;
        float Total = Rivals;
        for (UShelved Entry : Table.Shelf)
        {
            if (!IsEligible(Entry)) continue;
            Hat.Add(Entry);
            Total += Entry.Tale.BaseWeight;
        }
        if (Hat.Num() == 0) return;
        float Mark = float(Math::FRand()) * Total;
        float Passed = 0;
        for (UShelved Entry : Hat)
        {
            Passed += Entry.Tale.BaseWeight;
            if (Mark >= Passed) continue;
            Entry.LastDrawn = Table.Today;
            Table.Pending.Add(Entry.Tale);
            return;
        }
    }
}

// The host calls methods of fresh objects, and can set only numbers.
class UHand
{
    float Throw = 0;
    float Whim = 0;
    int DrawEvery = 1;
    float Rivals = 0;
    float Income = 0;

    void Lay() { Table = UTable(); LayOut(); }
    void Load() { Table.Throws.Add(Throw); Table.Whims.Add(Whim); }

    void PlayMonth()
    {
        for (int I = 0; I < 28; I++)
        {
            Table.Today++;
            if (Table.Today % 28 == 0) Table.Nations[0].Coins += Income;
            for (UHerald Herald : Table.Heralds) Herald.Dawned();
            Turns::Unwind();
            if (Table.Today % DrawEvery == 0) Turns::Draw(Rivals);
            Turns::Unwind();
        }
    }

    UTable Look()
    {
        Table.Throws.Empty();
        Table.Whims.Empty();
        Table.Shelf.Empty();
        return Table;
    }
}
