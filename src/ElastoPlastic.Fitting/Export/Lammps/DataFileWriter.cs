using System.Globalization;
using ElastoPlastic.Fitting.Files;

namespace ElastoPlastic.Fitting.Export.Lammps;

/// <summary>Writes LAMMPS' data file line by line, so that its size is not bound by memory.</summary>
internal static class DataFileWriter
{
    public const string Name = "cells.data";

    public static void Write(Network network, Stream stream, CancellationToken cancellation)
    {
        using StreamWriter file = new(stream, AtomicFile.Utf8, 1 << 16, leaveOpen: true) { NewLine = "\n" };
        void Line(FormattableString line)
        {
            cancellation.ThrowIfCancellationRequested();
            file.WriteLine(line.ToString(CultureInfo.InvariantCulture));
        }

        Line($"{network.Title}, in SI. Written by epfit.\n");
        Line($"{network.Atoms().LongCount()} atoms\n{network.Bonds().LongCount()} bonds");
        Line($"{network.Masses.Count} atom types\n{network.BondTypes.Count} bond types\n");
        foreach ((Extent extent, char axis) in network.Box.Zip("xyz"))
        {
            Line($"{extent.Low} {extent.High} {axis}lo {axis}hi");
        }

        Line($"\nMasses\n");
        foreach ((int index, double mass) in network.Masses.Index())
        {
            Line($"{index + 1} {mass}");
        }

        Line($"\nAtoms # bond\n");
        foreach (Atom atom in network.Atoms())
        {
            Line($"{atom.Id} 1 {atom.Type} {atom.X} {atom.Y} {atom.Z}");
        }

        Line($"\nBonds\n");
        long id = 0;
        foreach (Bond bond in network.Bonds())
        {
            Line($"{++id} {bond.Type} {bond.First} {bond.Second}");
        }
    }
}
