using ElastoPlastic.Fitting.Formulas;
using ElastoPlastic.Fitting.Formulas.Printers;

namespace ElastoPlastic.Fitting.Export.Umat;

/// <summary>The law as a user material of Abaqus/Standard, in the fixed source form that it expects.</summary>
internal static class UmatSource
{
    /// <summary>The state variables before the law's own: δ, f, ξ over the range, and a flag for warning.</summary>
    private const int Outputs = 4;

    private const string Arguments =
        "stress, statev, ddsdde, sse, spd, scd, rpl, ddsddt, drplde, drpldt, stran, dstran, time, dtime, temp, dtemp, "
        + "predef, dpred, cmname, ndi, nshr, ntens, nstatv, props, nprops, coords, drot, pnewdt, celent, dfgrd0, "
        + "dfgrd1, noel, npt, layer, kspt, jstep, kinc";

    public static string Write(LawText law, HostUnits units)
    {
        Formula formula = law.Formulate(Extras.Dissipation);
        int variables = Outputs + formula.StateSize;
        Routine routine = formula.For(Formula.Force, Formula.Tangent, Formula.Stored, Formula.Dissipated);
        IEnumerable<string> module = FortranSource.Module(
            law,
            formula.StateSize,
            routine,
            ("tangent", Formula.Tangent),
            ("energy", Formula.Stored),
            ("lost", Formula.Dissipated)
        );
        string[] subroutine = Subroutine(law, units, variables).ReplaceLineEndings("\n").Split('\n');
        return LawText.File([
            LawText.Comment("!", Usage(law, units).Concat(law.Origin())),
            Cards(law, units, variables),
            .. FortranLayout.Fixed([.. module, "", .. subroutine]),
        ]);
    }

    private static IEnumerable<string> Usage(LawText law, HostUnits units) =>
        [
            $"{law.Name}: the spring law of one cell as a UMAT for Abaqus/Standard, exported by epfit.",
            "epfit's tests run this export in CalculiX. Abaqus itself has not been run.",
            "",
            "One element stands for one cell: a truss, or a brick whose local axis 1 is that of the cell. The two "
                + "constants are the element's length and its cross-section, before it deforms. The law is right with "
                + "and without NLGEOM. Across its axis and in shear a brick is elastic, with the cell's initial "
                + "modulus and a Poisson's ratio of zero.",
            "",
            $"Units: length in {units.Length.Name}, force in {units.Force.Name}, time in {units.Time.Name}.",
            "SDV1 is the shortening of the cell and SDV2 its force, both positive in compression. SDV3 is xi, the "
                + "largest shortening so far, over the fitted range: above 1 no data back the result, and a warning "
                + "goes to the .dat file. The other state variables are the law's own, in SI.",
            "",
        ];

    private static string Cards(LawText law, HostUnits units, int variables)
    {
        // Any length above the range will do as an example.
        double power = Math.Ceiling(Math.Log10(2 * law.Law.Range / units.Length.Factor));
        (string length, string area) = (Printer.Digits(Math.Pow(10, power)), Printer.Digits(Math.Pow(10, 2 * power)));
        return $"""
            !
            ! Run it with: abaqus job=JOB user=THIS-FILE. Give your own length and area in these cards.
            !
            !   *MATERIAL, NAME=CELL
            !   *USER MATERIAL, CONSTANTS=2
            !   {length}, {area}
            !   *DEPVAR
            !   {variables}
            !
            ! For trusses (T2D2, T3D2), with the same area:
            !
            !   *SOLID SECTION, ELSET=CELLS, MATERIAL=CELL
            !   {area}
            !
            ! For bricks (C3D8) along x. The orientation lets the axis turn with the element:
            !
            !   *ORIENTATION, NAME=AXIS
            !   1., 0., 0., 0., 1., 0.
            !   *SOLID SECTION, ELSET=CELLS, MATERIAL=CELL, ORIENTATION=AXIS
            !
            ! In CalculiX, call the material ABAQUSCELL, or ABAQUSNLCELL with NLGEOM.

            """;
    }

    private static string Subroutine(LawText law, HostUnits units, int variables) =>
        $"""
            subroutine umat({Arguments})
              use {law.Name}_law, only: update => {law.Name}_update
              use {law.Name}_law, only: fitted => {law.Name}_RANGE
              implicit none
              character(80) cmname
              integer ndi, nshr, ntens, nstatv, nprops, noel, npt, layer, kspt, jstep(4), kinc
              double precision stress(ntens), statev(nstatv), ddsdde(ntens, ntens), sse, spd, scd, rpl
              double precision ddsddt(ntens), drplde(ntens), drpldt, stran(ntens), dstran(ntens)
              double precision time(2), dtime, temp, dtemp, predef(*), dpred(*), props(nprops)
              double precision coords(3), drot(3, 3), pnewdt, celent, dfgrd0(3, 3), dfgrd1(3, 3)

              ! The model's units in SI, and the cell's initial stiffness in N/m.
              double precision, parameter :: metres = {FortranPrinter.Real(units.Length.Factor)}
              double precision, parameter :: newtons = {FortranPrinter.Real(units.Force.Factor)}
              double precision, parameter :: seconds = {FortranPrinter.Real(units.Time.Factor)}
              double precision, parameter :: initial = {FortranPrinter.Real(law.Law.InitialStiffness)}
              double precision length, area, strain(ntens), stretch, swell, modulus
              double precision delta, force, tangent, energy, lost
              character(*), parameter :: beyond = 'epfit WARNING: beyond the fitted range. Element, time:'
              logical nlgeom
              integer i

              if (nprops < 2) then
                call refuse('give the length and the area as constants')
              else if (props(1) * metres <= fitted) then
                call refuse('the length must exceed the fitted range')
              else if (props(2) <= 0) then
                call refuse('the area must be above zero')
              else if (nstatv < {variables}) then
                call refuse('*DEPVAR must be at least {variables}')
              else if (ntens /= 1 .and. ndi /= 3) then
                call refuse('use a truss or a brick')
              end if

              ! The incoming state has converged, so a trial that overshoots gives no warning.
              if (statev(3) > 1 .and. statev(4) < 1) then
                if (npt == 1) write (6, *) beyond, noel, time(2)
                statev(4) = 1
              end if

              length = props(1)
              area = props(2)
              strain = stran + dstran
              nlgeom = jstep(3) == 1
              stretch = 1
              swell = 1
              delta = -length * strain(1)
              if (nlgeom) then
                ! Strain is then logarithmic, and stress acts on the deformed section. A truss keeps its volume.
                stretch = exp(strain(1))
                if (ntens > 1) swell = exp(sum(strain(1:3)))
                delta = length * (1 - stretch)
              end if

              force = update(delta * metres, dtime * seconds, statev({Outputs + 1}:), tangent, energy, lost) / newtons
              tangent = tangent * metres / newtons

              ! DDSDDE is the derivative of the Kirchhoff stress, over the ratio of volumes.
              modulus = initial * metres / newtons * length / area
              ddsdde = 0
              do i = 2, ntens
                ddsdde(i, i) = modulus / swell
                if (i > ndi) ddsdde(i, i) = ddsdde(i, i) / 2
                stress(i) = ddsdde(i, i) * strain(i)
              end do
              stress(1) = -force * stretch / (area * swell)
              ddsdde(1, 1) = tangent * length * stretch**2 / (area * swell)
              if (nlgeom) ddsdde(1, 1) = ddsdde(1, 1) + stress(1)

              sse = energy / (newtons * metres * area * length) + swell * sum(stress(2:) * strain(2:)) / 2
              spd = lost / (newtons * metres * area * length)
              statev(1) = delta
              statev(2) = force
              statev(3) = statev({Outputs + 1}) / fitted
            contains
              subroutine refuse(remedy)
                character(*) remedy
                write (6, *) 'epfit ERROR: ', remedy
                flush (6)
                stop 1
              end subroutine
            end subroutine
            """;
}
