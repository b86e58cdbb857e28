"""What is not a check: explanations, annotation, the style profile, sifting, trees and exports."""
