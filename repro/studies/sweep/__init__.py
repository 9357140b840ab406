"""Following quantities, cells or a claim over a grid of inputs."""
