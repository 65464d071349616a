using Autodesk.Revit.DB;
using Autodesk.Revit.DB.Events;

namespace Autodesk.Revit.ApplicationServices;

public partial class Application
{
    internal Application()
    {
    }

    public event EventHandler<DocumentChangedEventArgs>? DocumentChanged;

    public string Username { get; internal set; } = "office-1";

    public string SharedParametersFilename { get; set; } = "";

    public DefinitionFile? OpenSharedParameterFile() =>
        File.Exists(SharedParametersFilename) ? new DefinitionFile(this, SharedParametersFilename) : null;

    internal void Raise(DocumentChangedEventArgs change) => DocumentChanged?.Invoke(this, change);
}
