namespace Tsubasa.Exchange.Tables;

internal static class SheetPaths
{
    /// <summary>Parts "site.xlsx#Piles" into the file and the sheet. A path that is itself a file names no sheet.</summary>
    public static (string File, string? Sheet) Split(string path)
    {
        for (var mark = File.Exists(path) ? -1 : path.IndexOf('#'); mark >= 0; mark = path.IndexOf('#', mark + 1))
        {
            if (File.Exists(path.Remove(mark)))
            {
                return (path.Remove(mark), path.Substring(mark + 1));
            }
        }

        return (path, null);
    }
}
