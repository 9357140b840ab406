title: CES economy, the smaller fall in overhead costs (Table OA-2)
economy: ces
inputs: {psi_o_decline: 0.2}
change: {psi_o_decline: psi_o_decline}
