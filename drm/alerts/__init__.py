"""What is news, how to say it, and its delivery."""
