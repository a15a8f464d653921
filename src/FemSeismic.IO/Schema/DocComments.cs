using System.ComponentModel;
using System.Reflection;
using System.Xml.Linq;

namespace FemSeismic.IO.Schema;

/// <summary>The summaries of the description's types, from the XML documentation that the build embeds.</summary>
internal sealed class DocComments
{
    private readonly Dictionary<string, XElement> members = [];

    public DocComments()
    {
        foreach (string resource in (string[])["FemSeismic.Core.xml", "FemSeismic.Ntc.xml"])
        {
            using Stream stream = typeof(DocComments).Assembly.GetManifestResourceStream(resource)!;
            foreach (XElement member in XDocument.Load(stream).Descendants("member")) members[member.Attribute("name")!.Value] = member;
        }
    }

    public string Of(MemberInfo member)
    {
        if (member.GetCustomAttribute<DescriptionAttribute>(false) is { } given) return given.Description;
        string id = member is Type type
            ? $"T:{type.FullName}"
            : $"{(member is FieldInfo ? 'F' : 'P')}:{member.DeclaringType}.{member.Name}";
        string text = string.Concat(members[id].Element("summary")!.Nodes().Select(TextOf));
        return string.Join(' ', text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
    }

    private static string TextOf(XNode node) => node switch
    {
        XText text => text.Value,
        XElement element => element.Attribute("cref")?.Value.Split('.')[^1] ?? element.Value,
        _ => "",
    };
}
