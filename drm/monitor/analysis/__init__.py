"""Loading, refitting, checking and comparing the pools of a run."""
