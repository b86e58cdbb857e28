"""Going through the findings in a terminal, one decision at a time."""
