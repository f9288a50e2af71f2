using System.Buffers;
using System.Collections;
using System.Diagnostics;
using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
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
        JsonWriterOptions options = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (Utf8JsonWriter json = new(output, options))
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
            case double[] series:
                WriteSeries(series);
                break;
            case IEnumerable<KeyValuePair<string, object?>> members:
                WriteObject(members);
                break;
            default:
                WriteArray((IEnumerable)value);
                break;
        }
    }

    private void WriteObject(IEnumerable<KeyValuePair<string, object?>> members)
    {
        json.WriteStartObject();
        foreach ((string name, object? member) in members)
        {
            if (member is not null)
            {
                json.WritePropertyName(name);
                Write(member);
                FlushIfLong();
            }
        }

        json.WriteEndObject();
    }

    /// <summary>On one line, since a network has a series for each of its thousands of elements.</summary>
    private void WriteSeries(double[] series)
    {
        const int LongestNumber = 26;
        byte[] line = ArrayPool<byte>.Shared.Rent((LongestNumber * series.Length) + 2);
        int end = 1;
        line[0] = (byte)'[';
        foreach (double number in series)
        {
            Span<byte> rest = line.AsSpan(end);
            bool fits = double.IsFinite(number)
                ? Utf8.TryWrite(rest, CultureInfo.InvariantCulture, $"{number + 0.0}, ", out int written)
                : Utf8.TryWrite(rest, $"null, ", out written);
            end += fits ? written : throw new UnreachableException();
        }

        end -= series.Length > 0 ? 2 : 0;
        line[end] = (byte)']';
        json.WriteRawValue(line.AsSpan(0, end + 1), skipInputValidation: true);
        ArrayPool<byte>.Shared.Return(line);
    }

    private void FlushIfLong()
    {
        if (json.BytesPending > FlushAbove)
        {
            json.Flush();
        }
    }

    private void WriteArray(IEnumerable items)
    {
        json.WriteStartArray();
        foreach (object item in items)
        {
            Write(item);
            FlushIfLong();
        }

        json.WriteEndArray();
    }
}
