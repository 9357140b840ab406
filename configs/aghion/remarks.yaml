seconds: 0.01
longer: {printed_fit: 0.3}
overlay: rounded
verdict: Some inputs were inferred with the tables in view, and are not the authors'.
no_export: >-
  Its steady states are in closed form and need no other program, and we have written none for its
  transition.
