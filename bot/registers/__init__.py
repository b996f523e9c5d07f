"""The Czech public registers: look-ups, filed statements and daily watches. Only `services` uses the network."""
