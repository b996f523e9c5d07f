"""How a message becomes a question of some kind, gets its slots filled, and reaches its answer."""
