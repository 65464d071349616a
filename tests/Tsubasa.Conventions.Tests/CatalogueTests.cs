using System.Reflection;
using Tsubasa.Core.Localisation;
using Tsubasa.Core.Results;

namespace Tsubasa.Conventions.Tests;

public class CatalogueTests
{
    private static readonly ResultField[][] Catalogues =
    [
        .. typeof(ResultField).Assembly.GetTypes()
            .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
            .Where(property => property.PropertyType.IsAssignableTo(typeof(IEnumerable<ResultField>)))
            .Select(property => ((IEnumerable<ResultField>)property.GetValue(null)).ToArray()),
    ];

    [Fact]
    public void Keys_are_unique_in_a_catalogue_and_labelled_in_both_languages()
    {
        Assert.NotEmpty(Catalogues);
        Assert.All(Catalogues, fields => Assert.Distinct(fields.Select(field => field.Key)));
        Assert.All(Catalogues.SelectMany(fields => fields), field =>
            Assert.All(Enum.GetValues<Language>(), language => Assert.NotEmpty(field.Label.In(language))));
    }

    [Fact]
    public void A_parameter_has_one_id_one_name_and_one_quantity()
    {
        var parameters = Catalogues.SelectMany(fields => fields)
            .Where(field => field.Parameter is not null)
            .Select(field => (field.Parameter.Id, field.Parameter.Name, field.Quantity))
            .Distinct()
            .ToList();

        Assert.Distinct(parameters.Select(parameter => parameter.Id));
        Assert.Distinct(parameters.Select(parameter => parameter.Name));
    }
}
