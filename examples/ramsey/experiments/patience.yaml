title: More patient households
change: {beta: 0.98}
