title: Cobb-Douglas steady states, overhead costs fall with the price of IT (Tables OA-6, OA-7)
method: steady_states_first
economy: cobb_douglas
change: {psi_o_decline: psi_o_decline}
