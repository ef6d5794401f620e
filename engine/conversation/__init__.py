"""One conversation about one failure: describing, answering, correcting and asking, saved as it goes."""
