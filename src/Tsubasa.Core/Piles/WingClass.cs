namespace Tsubasa.Core.Piles;

/// <summary>The two columns of the standard's tables. Every ratio above 1.5 takes the second (TCCS §6.1).</summary>
internal enum WingClass
{
    OneAndAHalf,
    Two,
}
