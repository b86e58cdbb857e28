"""Training the network that reads a sentence: python -m training.network --help"""
