"""What faces the user: the command line, the language server, reports, settings and files."""
