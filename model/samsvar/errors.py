"""The errors that samsvar raises on purpose. Each message names the cause."""


class SamsvarError(Exception):
    """Something that the user can put right."""


class LexiconError(SamsvarError):
    """A lexicon, or the data for one, is missing, damaged or too new."""


class GrammarError(SamsvarError):
    """A grammar file, or a category, is not well formed."""


class DataError(SamsvarError):
    """A data file of a language is missing, or holds something that its schema does not allow."""


class SettingsError(SamsvarError):
    """A setting has a value that samsvar cannot use."""


class NotInstalledError(LexiconError):
    """A language was asked for whose lexicon the user has yet to install."""
