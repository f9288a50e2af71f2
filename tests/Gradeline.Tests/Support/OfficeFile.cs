using System.Xml.Linq;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Gradeline.Tests.Support;

internal static class OfficeFile
{
    public static void AssertValid(OpenXmlPackage package) => Assert.Empty(
        new OpenXmlValidator(FileFormatVersions.Office2016).Validate(package)
            .Select(error => $"{error.Part?.Uri} {error.Path?.XPath}: {error.Description}").Take(3));

    public static XElement Xml(this OpenXmlPart part)
    {
        using Stream content = part.GetStream();
        return XElement.Load(content);
    }

    /// <summary>The descendants of this name, in any namespace.</summary>
    public static IEnumerable<XElement> All(this XElement parent, string name) =>
        parent.Descendants().Where(element => element.Name.LocalName == name);

    public static string Val(this XElement element) => element.Attributes().Single(attribute => attribute.Name.LocalName == "val").Value;
}
