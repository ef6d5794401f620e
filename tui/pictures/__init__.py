"""Questions answered on a drawing."""
