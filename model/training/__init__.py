"""The scripts that fit the weights in samsvar/languages. They are no part of the wheel."""
