title: The world planner
method: planner
