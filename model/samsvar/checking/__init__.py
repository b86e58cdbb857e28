"""The one pipeline: read, vote, report and fix."""
