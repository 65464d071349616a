using Autodesk.Revit.Attributes;
using Tsubasa.Revit.Commands;
using Tsubasa.Revit.Interaction;
using Tsubasa.Revit.Ribbon;
using Tsubasa.Revit.Storage;
using Tsubasa.Revit.Writing;
using Tsubasa.ViewModels.Families;

namespace Tsubasa.Revit.Windows;

[Transaction(TransactionMode.Manual)]
[RibbonButton(RibbonSection.Setup, 10, "edit-families")]
public sealed class FamiliesCommand : TsubasaCommand
{
    /// <summary>Null if the user cancels. The context then uses what they chose, even if it could not be stored.</summary>
    internal static Outcome? Edit(CommandContext context, IReadOnlyList<ModelFamily> families, Message? reason)
    {
        var window = new FamiliesViewModel(families, reason, context.User.Display);
        if (!context.User.ShowDialog(window))
        {
            return null;
        }

        var update = new ModelUpdate(context.Document);
        if (window.ToBeStored.Any())
        {
            context.Setup = context.Setup.Mapping(
                window.ToBeStored.Select(family => Drafts.ToMapping(family.Name, family.Draft)));
            SetupStore.Save(update, context.Setup);
        }

        return Saving.Commit(update, Text.Get("edit-families"), context.User);
    }

    private protected override Outcome Run(CommandContext context)
    {
        Saving.RequireWritable(context.Document);
        return Edit(context, ModelFamily.AllIn(context.Document, context.Mappings), null)
            ?? throw new OperationCanceledException();
    }
}
