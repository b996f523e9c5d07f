"""The financial model: events booked on the statements, goal seek, and projections."""
