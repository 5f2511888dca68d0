"""Text to values and values to text, after ISO 14405-1 and ISO 129-1. Plain Python."""
