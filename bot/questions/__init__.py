"""The kinds of question. Each module here declares some in `KINDS`, and is found by itself."""
