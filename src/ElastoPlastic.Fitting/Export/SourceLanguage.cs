namespace ElastoPlastic.Fitting;

/// <summary>A language that a law can be exported to.</summary>
public enum SourceLanguage
{
    /// <summary>A header for C99 and C++.</summary>
    C,

    /// <summary>A Python 3 module.</summary>
    Python,

    /// <summary>A function file for MATLAB and Octave.</summary>
    Matlab,

    /// <summary>A Fortran 2003 module in free source form.</summary>
    Fortran,
}
