"""Sample size planning: how many specimens next year needs, by power calculations."""
