using System.Collections;
using System.Text.RegularExpressions;

namespace Autodesk.Revit.DB;

public partial class Category : APIObject
{
    internal Category(BuiltInCategory category) => BuiltInCategory = category;

    public BuiltInCategory BuiltInCategory { get; }

    public string Name => Regex.Replace(BuiltInCategory.ToString().Substring("OST_".Length), "(?<=[a-z])(?=[A-Z])", " ");

    public ElementId Id => new((long)BuiltInCategory);
}

public partial class CategorySet : APIObject, IEnumerable
{
    private readonly Dictionary<BuiltInCategory, Category> _categories = [];

    public virtual bool Contains(Category item) => _categories.ContainsKey(item.BuiltInCategory);

    public virtual bool Insert(Category item)
    {
        var isNew = !Contains(item);
        _categories[item.BuiltInCategory] = item;
        return isNew;
    }

    public virtual IEnumerator GetEnumerator() => _categories.Values.GetEnumerator();

    internal CategorySet Copy()
    {
        var copy = new CategorySet();
        _categories.Values.ToList().ForEach(category => copy.Insert(category));
        return copy;
    }
}
