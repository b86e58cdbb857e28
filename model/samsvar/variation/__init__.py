"""Where the norm gives a choice: which ones there are, and which a text makes."""
