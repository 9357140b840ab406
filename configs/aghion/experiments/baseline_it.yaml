title: CES economy, overhead costs fall with the price of IT
economy: ces
change: {psi_o_decline: psi_o_decline}
