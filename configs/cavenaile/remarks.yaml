seconds: 0.04
verdict: What the appendix leaves open was settled with the tables in view.
no_export: >-
  It is a game in continuous time, solved for every technology gap, and not a short list of
  equations in discrete time.
