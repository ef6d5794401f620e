"""Reports in HTML, Markdown and PDF."""
