"""Code that is needed only to read what earlier releases stored."""
