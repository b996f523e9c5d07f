"""What the network learns from, and how. All the questions are model-written and model-labelled."""
