"""What drives the conversation when nobody has written: the pass of due alerts, and watched folders."""
