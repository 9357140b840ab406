title: Cobb-Douglas transition, overhead costs fall with the price of IT (section OA-D)
economy: cobb_douglas
change: {psi_o_decline: psi_o_decline}
