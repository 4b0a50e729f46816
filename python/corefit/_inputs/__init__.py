"""From the caller's arrays, tables and keywords to what the extension takes."""
