# The Cobb-Douglas inputs at their printed digits (Table OA-4); phi stays 0.1.
cobb_douglas.gamma: 1.273
cobb_douglas.beta: 0.956
cobb_douglas.psi_o: 0.026
cobb_douglas.psi_r: 1.006
