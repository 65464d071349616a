using System.Globalization;

namespace Tsubasa.ViewModels.Numbers;

/// <summary>A unit on the screen, of which <paramref name="Scale"/> make one of the quantity's own.</summary>
public sealed record DisplayUnit(string Symbol, double Scale)
{
    public static DisplayUnit None { get; } = new("", 1);

    /// <summary>About as precise as that many decimals of the quantity's own unit, and never "-0.00".</summary>
    public string Format(double value, int decimals) =>
        ResultField.Show(value * Scale, Math.Clamp(decimals - (int)Math.Floor(Math.Log10(Scale) + 0.3), 0, 15));

    /// <summary>With no trailing zeros, for a value that can be edited.</summary>
    public string Format(double value) => (value * Scale).ToString("0.######", CultureInfo.InvariantCulture);

    public string Heading(string label) => Symbol.Length == 0 ? label : $"{label} ({Symbol})";
}

/// <summary>The unit that each quantity is shown in: the project's, else the quantity's own.</summary>
public sealed class DisplayUnits
{
    private readonly IReadOnlyDictionary<Quantity, DisplayUnit> _ofProject;

    internal DisplayUnits(IReadOnlyDictionary<Quantity, DisplayUnit> ofProject) => _ofProject = ofProject;

    public static DisplayUnit Feet { get; } = new("ft", 1 / 0.3048);

    public static DisplayUnits Metric { get; } = new(new Dictionary<Quantity, DisplayUnit>());

    /// <summary>Ground is logged in metres or feet, even where the project is drawn in millimetres or inches.</summary>
    public DisplayUnit Depth => this[Quantity.Metres].Symbol is "ft" or "in" ? Feet : Own(Quantity.Metres);

    internal DisplayUnit this[Quantity quantity] => _ofProject.TryGetValue(quantity, out var unit) ? unit : Own(quantity);

    internal static DisplayUnit Own(Quantity quantity) => new(quantity.Symbol(), 1);
}
