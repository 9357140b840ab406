seconds: 0.02
overlay: rounded
matches: {"4": 21, "7": 11, "9": 60, "10": 55, "11": 55, "12": 54, "13": 22}
verdict: Three inputs that the paper does not print were inferred with the tables in view.
no_export: >-
  Its firms make discrete choices on a grid of thousands of states, so it is not a short list of
  smooth equations.
