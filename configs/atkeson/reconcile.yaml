# The tables of one experiment show the same path from different sides, so they are hidden together.
folds:
  Subsidy and markup (Tables 1 to 16): [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]
  Tax cuts (Tables 17 to 28): [17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28]
  Population growth (Tables 29 to 36): [29, 30, 31, 32, 33, 34, 35, 36]
  Decline in entry (Tables 37 and 38): [37, 38]
