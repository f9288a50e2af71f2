using System.Collections;
using System.Text.Encodings.Web;
using System.Text.Json;
using Gradeline.Core.Text;
using Gradeline.Reports.Documents;
using Gradeline.Reports.Languages;

namespace Gradeline.Reports.Json;

/// <summary>A report's data as one JSON object. Apart from its messages, the bytes are the same in every language.</summary>
internal sealed class JsonWriter(Utf8JsonWriter json, Phrasebook words)
{
    /// <summary>Raised only by a change that would break a program written against an earlier one.</summary>
    private const int Format = 1;

    private const int FlushAbove = 1 << 16;

    public static void Write(Report report, Stream output)
    {
        using (
            Utf8JsonWriter json = new(
                output,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }))
        {
            DataObject root = new() { ["format"] = Format, ["warnings"] = report.Warnings };
            foreach ((string name, object? value) in report.Data)
            {
                root[name] = value;
            }

            new JsonWriter(json, report.Words).Write(root);
        }

        output.WriteByte((byte)'\n');
    }

    private DataObject Describe(Message message, IReadOnlyList<Message> details) => new()
    {
        ["code"] = message.Key,
        ["message"] = words.Plain(message),
        ["details"] = details.Count > 0 ? details : null,
    };

    private void Write(object value)
    {
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case int count:
                json.WriteNumberValue(count);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            case double:
                json.WriteNullValue();
                break;
            case Notice notice:
                Write(Describe(notice.Message, notice.Details));
                break;
            case Message message:
                Write(Describe(message, []));
                break;
            case DataObject members:
                WriteObject(members);
                break;
            default:
                WriteArray((IEnumerable)value);
                break;
        }
    }

    private void WriteObject(DataObject members)
    {
        json.WriteStartObject();
        foreach ((string name, object? member) in members)
        {
            if (member is not null)
            {
                json.WritePropertyName(name);
                Write(member);
            }
        }

        json.WriteEndObject();
    }

    private void WriteArray(IEnumerable items)
    {
        json.WriteStartArray();
        foreach (object item in items)
        {
            Write(item);
            if (json.BytesPending > FlushAbove)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }
}
