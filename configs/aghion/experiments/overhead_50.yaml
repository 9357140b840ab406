title: CES economy, the larger fall in overhead costs (Table OA-3)
economy: ces
inputs: {psi_o_decline: 0.5}
change: {psi_o_decline: psi_o_decline}
