namespace Gradeline.Core.Text;

/// <summary>The languages that Gradeline writes. It reads all of them at once.</summary>
internal enum Language
{
    English,
    Ukrainian,
    Russian,
}
