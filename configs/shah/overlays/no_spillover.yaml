# Aggregate R&D has no effect on a firm's productivity.
nu3: 0
