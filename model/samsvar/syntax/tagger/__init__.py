"""Which reading a word has in its context: a log-linear model, trained on a treebank."""
