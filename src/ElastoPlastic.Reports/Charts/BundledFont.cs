using System.Reflection;
using ScottPlot;
using SkiaSharp;

namespace ElastoPlastic.Reports.Charts;

/// <summary>
/// The Inter typeface (SIL Open Font License), so that figures look alike on a machine with no fonts.
/// </summary>
internal sealed class BundledFont : IFontResolver
{
    private static readonly Lazy<SKTypeface> Regular = new(Load);

    /// <summary>Makes this the font of every ScottPlot figure from now on.</summary>
    public static void Install()
    {
        Fonts.FontResolvers.Insert(0, new BundledFont());
        Fonts.Default = nameof(BundledFont);
    }

    public static SKTypeface Typeface => Regular.Value;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) =>
        fontName == nameof(BundledFont) ? Typeface : null;

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
        CreateTypeface(fontName, false, false);

    // The package keeps its fonts in one resource: an index of (path, offset, size), and then the files.
    private static SKTypeface Load()
    {
        using BinaryReader package = new(typeof(BundledFont).Assembly.GetManifestResourceStream("fonts.dll")!);
        Assembly fonts = Assembly.Load(package.ReadBytes((int)package.BaseStream.Length));
        using BinaryReader bundle = new(fonts.GetManifestResourceStream("!AvaloniaResources")!);
        int filesStart = sizeof(int) + bundle.ReadInt32();
        bundle.ReadInt32(); // the index's version
        for (int entries = bundle.ReadInt32(); entries > 0; entries--)
        {
            (string path, int offset, int size) = (bundle.ReadString(), bundle.ReadInt32(), bundle.ReadInt32());
            if (path == "/Assets/Inter-Regular.ttf")
            {
                bundle.BaseStream.Position = filesStart + offset;
                return SKTypeface.FromData(SKData.CreateCopy(bundle.ReadBytes(size)));
            }
        }

        throw new InvalidOperationException("The font package no longer holds Inter-Regular.ttf.");
    }
}
