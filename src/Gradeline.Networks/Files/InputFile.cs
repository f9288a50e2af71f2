namespace Gradeline.Networks.Files;

/// <summary>Reads any file of the user's, up to a limit.</summary>
internal static class InputFile
{
    /// <exception cref="InputException">It cannot be read, or is too large.</exception>
    public static byte[] Read(string path, int mostMegabytes, Message tooLarge)
    {
        Place place = new(path);
        try
        {
            // Shared, because the file is usually still open in Excel or an editor.
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            long most = (long)mostMegabytes << 20, stated = stream.CanSeek ? stream.Length : 0;
            using MemoryStream content = new(stated <= most ? (int)stated : throw new InputException(tooLarge.At(place)));
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, content.Length + count <= most ? count : throw new InputException(tooLarge.At(place)));
            }

            return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException)
        {
            Message cause = Directory.Exists(path) ? new("file.is-folder") : File.Exists(path) ? new("file.locked") : new("file.absent");
            throw new InputException(cause.At(place));
        }
    }
}
