using System.Globalization;
using System.Text;
using CsCheck;
using ElastoPlastic.Fitting.Ingest;
using ElastoPlastic.Fitting.Ingest.Files;

namespace ElastoPlastic.Fitting.Tests;

/// <summary>Each property draws its cases from a fixed seed. EPFIT_PROPERTY_FACTOR multiplies their number.</summary>
public sealed class ReadingProperties : ReadingTest
{
    private static readonly Gen<double> Value = Gen.Frequency(
        (3, Gen.Select(Gen.Int[-999_999, 999_999], Gen.Int[0, 6], (digits, places) => digits / Math.Pow(10, places))),
        (1, Gen.Select(Gen.Double[-10, 10], Gen.Int[-20, 20], (size, power) => size * Math.Pow(10, power)))
    );

    private static readonly Gen<(double X, double F)[]> History = Gen.Select(Value, Value).Array[1, 60];

    private static readonly Gen<Spelling> Spellings = Gen.Select(
        OneOf(",", ";", "\t", "   ", ", ", "|"),
        OneOf("\n", "\r\n", "\r"),
        OneOf("utf-8", "utf-16", "utf-16BE", "utf-32", "windows-1252"),
        OneOf("R", "E16"),
        Gen.Bool.Array[9],
        (separator, end, encoding, format, on) =>
            new Spelling(
                separator,
                end,
                encoding,
                format,
                on[0],
                on[1],
                on[2],
                on[3],
                on[4],
                on[5],
                on[6],
                on[7],
                on[8]
            )
    );

    private static readonly Gen<(int At, int Kind, byte Value)[]> Damage = Gen.Select(
        Gen.Int[0, 1 << 20],
        Gen.Int[0, 9],
        Gen.OneOf(Gen.Byte, OneOf("\",;\t\n\r %#()[]=@.-eE0X"u8.ToArray()))
    ).Array[1, 12];

    [Fact]
    public void Any_record_in_any_spelling_reads_back_the_same() => Check(Gen.Select(History, Spellings), 600, sample =>
        {
            ((double X, double F)[] rows, Spelling spelling) = sample;
            Record record = DataFile.Read(Save(spelling.Write(rows)));
            Assert.Equal(rows.Select(row => row.X / 1e6), record.Displacement);
            Assert.Equal(rows.Select(row => row.F * 1e3), record.Force);
        });

    [Fact]
    public void Damaged_text_gives_a_record_or_a_refusal() =>
        Check(Gen.Select(History, Spellings, Damage), 1000, sample =>
            ReadDamaged(sample.Item2.Write(sample.Item1), sample.Item3)
        );

    [Fact]
    public void A_damaged_solver_export_or_workbook_gives_a_record_or_a_refusal()
    {
        string[] texts =
        [
            "% Model: a\n% tb (mm)  u (mm)  F (N)\n" + Lines("1 {1} {2}", 0, 6) + Lines("2 {1} {2}", 0, 6),
            "% u (mm),F, y (N) @ a=1,F, y (N) @ a=2\n" + Lines("{1},{2},{2}", 0, 3),
            "\n            U:U2\n   X         N: 1\n\n"
                + Lines("{0,4}{1,12}", 0, 3)
                + "\n   X   RF2\n\n"
                + Lines("{0,4} {2}", 0, 3),
            "A,,B\nDisp,Load,Disp,Load\nmm,N,mm,N\n" + Lines("{1},{2},{1},{2}", 0, 3) + "Total,1,2,3\n",
        ];
        byte[][] files =
        [
            .. texts.Select(Encoding.UTF8.GetBytes),
            Xlsx.Of(("A", "Depth (nm),Load (mN)\n" + Lines("{1},{2}"))),
            File.ReadAllBytes(WorkbookTests.OldWorkbook),
        ];
        Check(Gen.Select(OneOf(files), Damage), 1500, sample => ReadDamaged(sample.Item1, sample.Item2));
    }

    [Fact]
    public void The_fast_number_scanner_agrees_with_the_runtime_to_the_bit()
    {
        Gen<string> digits = Gen.Char['0', '9'].Array[0, 22].Select(letters => new string(letters));
        Check(Gen.Select(OneOf("", "-", "+"), digits, digits, Gen.Int[-40, 40]), 20_000, sample =>
        {
            string text = FormattableString.Invariant($"{sample.Item1}{sample.Item2}.{sample.Item3}0e{sample.Item4}");
            Assert.True(NumberText.TryParse(text, DecimalMark.Point, out double value, out _));
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), value);
        });
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(k => choices[k]);

    private static void Check<T>(Gen<T> cases, int count, Action<T> property)
    {
        PCG random = new(stream: 1, seed: 2407_20434);
        int factor = int.TryParse(Environment.GetEnvironmentVariable("EPFIT_PROPERTY_FACTOR"), out int more) ? more : 1;
        for (int k = 0; k < count * factor; k++)
        {
            // One case at a time, since CsCheck's seed fixes only the first case of a sample.
            cases.Sample(property, seed: new PCG(1, random.Next64()).ToString(), iter: 1, threads: 1);
        }
    }

    private void ReadDamaged(byte[] whole, (int At, int Kind, byte Value)[] damage)
    {
        List<byte> bytes = [.. whole];
        foreach ((int place, int kind, byte value) in damage)
        {
            int at = place % (bytes.Count + 1),
                removed = Math.Min(
                    bytes.Count - at,
                    kind == 0 ? 40
                        : kind < 8 ? 1
                        : 0
                );
            bytes.RemoveRange(at, removed);
            bytes.InsertRange(at, kind < 2 ? [] : [value]);
        }

        string path = Save([.. bytes]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        ReadResult read = ReadResult.Of(path, new() { Series = 1 });

        // Memory shows a runaway loop on any machine, where a time limit would not.
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 300_000_000);
        Assert.True(read.Record is null != read.Refusal is null);
        Assert.All(read.Series, series => Assert.True(series.Rows > 0));
    }

    private sealed record Spelling(
        string Separator,
        string End,
        string EncodingName,
        string Format,
        bool Quoted,
        bool DecimalComma,
        bool Mark,
        bool Title,
        bool UnitsRow,
        bool Capitals,
        bool Reversed,
        bool BlankLines,
        bool Remarks
    )
    {
        public byte[] Write((double X, double F)[] rows)
        {
            bool comma = DecimalComma && (Quoted || Separator[0] != ',');
            string Number(double value) =>
                value.ToString(Format, CultureInfo.InvariantCulture).Replace('.', comma ? ',' : '.');
            string[] head = UnitsRow
                ? [Line("Step", "Displacement", "Force", "Remark"), Line("-", "µm", "kN", "-")]
                : [Line("Step", "Displacement (µm)", "Force [kN]", "Remark")];
            string[] lines =
            [
                .. Title ? [Line("Cell 7"), Line("Width", Number(4.5), "mm"), ""] : Array.Empty<string>(),
                .. head.Select(line => Capitals ? line.ToUpperInvariant().Replace('\u039C', 'µ') : line),
                .. rows.Select(
                    (row, i) => Line($"{i}", Number(row.X), Number(row.F), "ok") + (BlankLines && i % 7 == 3 ? End : "")
                ),
            ];
            Encoding encoding = Encoding.GetEncoding(EncodingName);
            byte[] mark = Mark || EncodingName == "utf-32" ? encoding.GetPreamble() : [];
            return [.. mark, .. encoding.GetBytes(string.Join(End, lines))];
        }

        private string Line(params string[] cells)
        {
            IEnumerable<string> kept = cells.Take(Remarks ? 4 : 3).Select(cell => Quoted ? $"\"{cell}\"" : cell);
            return string.Join(Separator, Reversed ? kept.Reverse() : kept);
        }
    }
}
