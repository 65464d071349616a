namespace Tsubasa.ViewModels.Sketches;

/// <summary>A drawing that lays itself out in whatever room the window gives it, so its text keeps its size.</summary>
public interface ISketch
{
    /// <summary>In device-independent pixels from the top left, back to front.</summary>
    IEnumerable<Figure> Draw(double width, double height);
}

/// <summary>Colours are 0xRRGGBB.</summary>
public abstract record Figure(int Colour);

public sealed record Box(double X, double Y, double Width, double Height, int Colour) : Figure(Colour);

public sealed record Stroke(double X1, double Y1, double X2, double Y2, int Colour, double Thickness = 1) : Figure(Colour)
{
    public bool IsDashed { get; init; }
}

public sealed record Dot(double X, double Y, int Colour) : Figure(Colour);

/// <summary>One line, centred on <paramref name="Y"/> and cut short to fit between its ends.</summary>
public sealed record Caption(double X, double Y, double Width, string Words, int Colour) : Figure(Colour)
{
    public bool IsRightAligned { get; init; }
}
