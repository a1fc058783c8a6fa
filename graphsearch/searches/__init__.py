"""Graph searches, their trees and their tests."""
