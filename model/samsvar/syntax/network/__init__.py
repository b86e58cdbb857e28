"""The network that reads a sentence. model/training/network/ trains it."""
