seconds: 0.25
longer: {no_spillover: 1.5, model: 0.7}
verdict: The paper's solution method is not published; ours was chosen with the tables in view.
no_export: >-
  Its firms make discrete choices on a grid of thousands of states, so it is not a short list of
  smooth equations.
