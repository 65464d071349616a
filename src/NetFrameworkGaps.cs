namespace System;

/// <summary>What .NET Framework lacks and the Polyfill package does not bring. Compiled into each net48 project.</summary>
[Microsoft.CodeAnalysis.Embedded]
internal static class NetFrameworkGaps
{
    extension(double)
    {
        public static bool IsFinite(double value) => !double.IsNaN(value) && !double.IsInfinity(value);
    }
}
