planning: Plánování | Planning
