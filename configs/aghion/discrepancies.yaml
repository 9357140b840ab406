- status: erratum
  cause: >-
    A misplaced decimal point: phi is 0.100. At 0.010, high-type firms hold 5.7% of lines, not 56.1%,
    and growth is 3.26%. Also, concentration in Table OA-5 equals the high-type sales share in Table
    OA-7, which needs those firms to be exactly the top 10%.
  tolerance: 1e-9
  cells:
    OA-4/phi/value: 0.1

- status: erratum
  cause: >-
    Table OA-7 prints the same initial markup as 1.26. It is 1.2646, which becomes 1.27 if rounded
    twice.
  tolerance: 1e-5
  cells:
    OA-5/markup/model: 1.264614
