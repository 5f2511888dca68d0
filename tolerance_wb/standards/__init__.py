"""The numbers and rules of ISO 286, ISO 2768 and ISO 492, and their results. Plain Python."""
