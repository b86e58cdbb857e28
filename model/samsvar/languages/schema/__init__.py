"""What each data file of a language may hold. The files explain their keys."""
