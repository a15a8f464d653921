namespace FemSeismic.IO.Units;

/// <summary>A physical dimension, as powers of the base ones.</summary>
internal readonly record struct Dimension(int Mass = 0, int Length = 0, int Time = 0, int Angle = 0, int Temperature = 0, int Years = 0);

/// <summary>A unit: Factor × 10^Decade times the SI unit. Decades are kept apart to stay exact.</summary>
internal readonly record struct Unit(Dimension Dimension, int Decade = 0, double Factor = 1)
{
    private const double G = 9.81;
    private const string Superscripts = "²³⁴";

    public static Unit Gravity => new(new(Length: 1, Time: -2), 0, G);

    /// <summary>Reads a product such as kN m/rad or daN/cm². All that follows a slash divides. Null where a symbol is unknown.</summary>
    public static Unit? Parse(string text)
    {
        var unit = new Unit(default, 0);
        int sign = 1;
        foreach (string part in text.Split('/'))
        {
            string[] words = part.Split([' ', '*', '·', '⋅', '.', '-'], StringSplitOptions.RemoveEmptyEntries);
            if (words.Length == 0) return null;
            foreach (string word in words)
            {
                if (Word(word) is not { } factor) return null;
                unit = unit.Times(factor, sign);
            }
            sign = -1;
        }
        return unit;
    }

    public Unit Times(Unit other, int power = 1)
    {
        var (a, b) = (Dimension, other.Dimension);
        var dimension = new Dimension(a.Mass + power * b.Mass, a.Length + power * b.Length, a.Time + power * b.Time,
            a.Angle + power * b.Angle, a.Temperature + power * b.Temperature, a.Years + power * b.Years);
        return new(dimension, Decade + power * other.Decade, Factor * Math.Pow(other.Factor, power));
    }

    public double Convert(double value, Unit target)
    {
        int decades = Decade - target.Decade;
        double scaled = decades < 0 ? value / Math.Pow(10, -decades) : value * Math.Pow(10, decades);
        return Factor == target.Factor ? scaled : scaled * Factor / target.Factor;
    }

    // A symbol, or a force or mass run together with a length (kNm, tm2), with an optional power on its last symbol.
    private static Unit? Word(string word)
    {
        int power = word[^1] is >= '2' and <= '4' ? word[^1] - '0' : Superscripts.IndexOf(word[^1]) is >= 0 and int i ? i + 2 : 1;
        if (power > 1) word = word[..^1].TrimEnd('^');
        // Case is forgiven (KN, Mpa), except where it would turn milli into mega.
        if (word is "mN" or "mPa" or "mNm" or "Mm") return null;
        word = word.ToLowerInvariant();
        for (int split = 0; split < word.Length; split++)
        {
            Unit? first = split == 0 ? new Unit(default, 0) : Symbol(word[..split]);
            if (first is not { } head || Symbol(word[split..]) is not { } last) continue;
            if (split == 0 || (head.Dimension.Mass == 1 && last.Dimension == new Dimension(Length: 1))) return head.Times(last, power);
        }
        return null;
    }

    private static Unit? Symbol(string lowerCase)
    {
        Dimension length = new(Length: 1), force = new(1, 1, -2), pressure = new(1, -1, -2), angle = new(Angle: 1);
        return lowerCase switch
        {
            "m" => new(length),
            "dm" => new(length, -1),
            "cm" => new(length, -2),
            "mm" => new(length, -3),
            "km" => new(length, 3),
            "mq" => new(new(Length: 2)),
            "cmq" => new(new(Length: 2), -4),
            "mmq" => new(new(Length: 2), -6),
            "mc" => new(new(Length: 3)),
            "cmc" => new(new(Length: 3), -6),
            "n" => new(force),
            "dan" => new(force, 1),
            "kn" => new(force, 3),
            "mn" => new(force, 6),
            "kgf" => new(force, 0, G),
            "tf" => new(force, 3, G),
            "pa" => new(pressure),
            "kpa" => new(pressure, 3),
            "mpa" => new(pressure, 6),
            "gpa" => new(pressure, 9),
            "kg" => new(new(Mass: 1)),
            "t" => new(new(Mass: 1), 3),
            "s" or "sec" => new(new(Time: 1)),
            "ms" => new(new(Time: 1), -3),
            "g" => Gravity,
            "rad" => new(angle),
            "mrad" => new(angle, -3),
            "deg" or "°" => new(angle, 0, Math.PI / 180),
            "°c" or "degc" or "k" => new(new(Temperature: 1)),
            "year" or "years" or "anni" => new(new(Years: 1)),
            "%" => new(default, -2),
            "‰" => new(default, -3),
            _ => null,
        };
    }
}
