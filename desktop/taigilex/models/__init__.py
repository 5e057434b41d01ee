"""The one loader of shipped weights, and the network that runs them."""
