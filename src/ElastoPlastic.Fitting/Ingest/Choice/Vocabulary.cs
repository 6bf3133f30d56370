using System.Text;
using ElastoPlastic.Fitting.Ingest.Tables;
using ElastoPlastic.Fitting.Quantities;

namespace ElastoPlastic.Fitting.Ingest.Choice;

/// <summary>How firmly a name says what a column holds.</summary>
internal enum NameStrength
{
    None,

    /// <summary>A letter such as F or h.</summary>
    Symbol,

    /// <summary>A word for something like it: "Crosshead", "Position".</summary>
    Related,

    /// <summary>The word among others: "Tensile displacement".</summary>
    Mention,

    /// <summary>The word alone: "Displacement".</summary>
    Plain,
}

/// <summary>What a column's name says.</summary>
/// <param name="Of">The quantity that it names; null if none.</param>
/// <param name="Strength">How firmly.</param>
/// <param name="Derived">Whether a word such as "rate" or "command" says that it is not the measurement.</param>
/// <param name="Counter">Whether it counts the cycles or steps of one test.</param>
internal sealed record Meaning(Dimension? Of, NameStrength Strength, bool Derived, bool Counter);

/// <summary>The words that head columns, in the languages that test machines are sold in.</summary>
internal static class Vocabulary
{
    private static readonly string[] Displacement = Words(
        "displacement disp displ extension elongation deflection depth stroke delta shortening penetration "
            + "weg verschiebung verformung verlängerung eindringtiefe déplacement deplacement allongement "
            + "desplazamiento alargamiento extensión deslocamento spostamento corsa verplaatsing przemieszczenie "
            + "wydłużenie posunutí prodloužení uzama deplasman перемещение удлинение ход 位移 変位 ストローク 行程 "
            + "변위 스트로크"
    );

    private static readonly string[] AlsoDisplacement = Words(
        "position crosshead deformation compression indentation settlement lvdt extensometer distance travel "
            + "course standardweg traversenweg traverse posición posição posizione положение 变形 伸び"
    );

    private static readonly string[] Force = Words(
        "force load kraft last charge fuerza carga força forza carico kracht obciążenie siła síla zatížení kuvvet yük "
            + "сила нагрузка усилие 力 载荷 負荷 负荷 荷重 試験力 试验力 하중 힘"
    );

    private static readonly string[] AlsoForce = Words("reaction standardkraft prüfkraft reaktionskraft loadcell");

    private static readonly string[] Time = Words(
        "time zeit prüfzeit temps tiempo tempo tijd czas čas zaman время 时间 時間 시간"
    );

    private static readonly string[] Acceleration = Words(
        "acceleration accel acc deceleration accelerometer beschleunigung accélération aceleración 加速度"
    );

    private static readonly string[] Derived = Words(
        "rate speed velocity strain stress command cmd setpoint target limit error factor stiffness energy work ratio"
    );

    private static readonly string[] Counters = Words(
        "cycle cycles step segment segments stage phase block increment inc loop count zyklus zyklen schritt ciclo "
            + "cykl цикл 循环 サイクル"
    );

    private static readonly string[] Identifiers = Words(
        "test specimen sample series run indent trial replicate probe versuch essai"
    );

    private static readonly string[] Totals = Words(
        "total sum mean average avg median max maximum min minimum std stdev deviation summe mittelwert moyenne"
    );

    private static readonly string[] AlsoSummary = Words("peak break result results modulus count end at");

    private static readonly string[] Notes = Words(
        "comment comments remark remarks note notes annotation event events marker markers tag kommentar bemerkung"
    );

    private static readonly string[] Places =
    [
        " PI:",
        " N: ",
        " E: ",
        " at Node",
        " at Element",
        " in NSET",
        " NSET",
        " ELSET",
    ];

    public static Meaning Read(string name)
    {
        name = WithoutPlace(name);
        List<string> words = Split(name);
        bool Has(string[] list) => words.Exists(word => Contains(list, word));
        bool alone = words.Count == 1 || (words.Count == 2 && UnitWords.IsUnitLike(words[1]));
        NameStrength Firm(string[] list) =>
            alone && list.Contains(words[0]) ? NameStrength.Plain : NameStrength.Mention;

        // "Load-line displacement" is a displacement, and "Compression force" a force.
        (Dimension? of, NameStrength strength) =
            AbaqusVariable(name) is { } variable ? (variable, NameStrength.Mention)
            : Has(Time) ? (Dimension.Time, Firm(Time))
            : Has(Displacement) && !(Has(Force) && words.Contains("DELTA")) ? (Dimension.Length, Firm(Displacement))
            : Has(Force) || Has(AlsoForce) ? (Dimension.Force, Firm(Force))
            : Has(AlsoDisplacement) ? (Dimension.Length, NameStrength.Related)
            : Has(Acceleration) ? (Dimension.Acceleration, Firm(Acceleration))
            : Symbol(name, words);
        return new Meaning(of, strength, Has(Derived), Has(Counters));
    }

    /// <summary>Abaqus follows a variable with its part, node and set, whose names are the user's own.</summary>
    public static string WithoutPlace(string name)
    {
        foreach (string place in Places)
        {
            name = name.IndexOf(place, StringComparison.Ordinal) is > 0 and int at ? name[..at] : name;
        }

        return name;
    }

    /// <summary>Whether a column is for remarks, so that most rows may lack its cell.</summary>
    public static bool IsNote(string name) => Split(name) is [.., var word] && Notes.Contains(word);

    /// <summary>Whether a column tells tests apart, as "Specimen ID" does and "Test speed" does not.</summary>
    public static bool NamesTests(string name) =>
        Split(name) is [var word, .. [] or ["ID" or "NAME" or "LABEL" or "NUMBER" or "NO" or "NR" or "RUN"]]
        && Identifiers.Contains(word);

    /// <summary>Whether the label starts a row of totals or statistics.</summary>
    public static bool IsTotal(string label) => Split(label) is [var word] && Totals.Contains(word);

    /// <summary>Whether the label starts any row of results.</summary>
    public static bool IsSummary(string label) =>
        label.EndsWith(':') || Split(label).Exists(word => Totals.Contains(word) || AlsoSummary.Contains(word));

    /// <summary>How many known words beyond ASCII the text has. They show that it was decoded rightly.</summary>
    public static int CountForeignWords(string text)
    {
        string[][] lists = [Displacement, AlsoDisplacement, Force, AlsoForce, Time, Counters];
        return Split(text).Count(word => !Ascii.IsValid(word) && Array.Exists(lists, list => Contains(list, word)));
    }

    // A curve that is named after its variable is that variable, whatever follows: U2-LOAD.
    private static Dimension? AbaqusVariable(string name) =>
        name.TrimStart('_') switch
        {
            ['U', '1' or '2' or '3'] or ['U', '1' or '2' or '3', ' ' or '-' or '_', ..] => Dimension.Length,
            ['R', 'F', '1' or '2' or '3', ..] or ['R', 'T', ':', ..] => Dimension.Force,
            _ => null,
        };

    // Abaqus names a curve U2, RF2 or "U:U2 PI: PART-1 N: 5", COMSOL writes solid.RFy, and Anton Paar Fn and Pd.
    private static (Dimension?, NameStrength) Symbol(string name, List<string> words) =>
        words switch
        {
            ["RF" or "CF" or "TF" or "CFN", ..] => (Dimension.Force, NameStrength.Mention),
            ["SOLID", ['R', 'F', ..]] => (Dimension.Force, NameStrength.Mention),
            ["U", ..] when name.AsSpan().ContainsAny("123:") => (Dimension.Length, NameStrength.Mention),
            ["FN"] => (Dimension.Force, NameStrength.Related),
            ["PD"] => (Dimension.Length, NameStrength.Related),
            ["F" or "P" or "FX" or "FY" or "FZ"] => (Dimension.Force, NameStrength.Symbol),
            ["U" or "D" or "H" or "X" or "UX" or "UY" or "UZ" or "Δ" or "DL"] => (
                Dimension.Length,
                NameStrength.Symbol
            ),
            ["T"] when name == "t" => (Dimension.Time, NameStrength.Symbol),
            _ => (null, NameStrength.None),
        };

    // Chinese and Japanese write no spaces. Their "force" alone is also the end of "stress".
    private static bool Contains(string[] list, string word) =>
        word[0] < '\u3040'
            ? list.Contains(word)
            : Array.Exists(list, known =>
                known.Length > 1 ? word.Contains(known, StringComparison.Ordinal) : word == known
            );

    /// <summary>The runs of letters in upper case, also those of AxialForce.</summary>
    private static List<string> Split(string name)
    {
        List<string> words = [];
        for (int i = 0, start = 0; i <= name.Length; i++)
        {
            bool letter = i < name.Length && char.IsLetter(name[i]);
            if (!letter || (i > start + 2 && char.IsUpper(name[i]) && char.IsLower(name[i - 1])))
            {
                if (i > start)
                {
                    words.Add(name[start..i].ToUpperInvariant());
                }

                start = letter ? i : i + 1;
            }
        }

        return words;
    }

    private static string[] Words(string list) => list.ToUpperInvariant().Split(' ');
}
