"""The search for parameters that suit a folder of graphs."""
