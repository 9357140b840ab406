// The log-linear transition of section E at constant population, for Dynare.
// Variables are log deviations from the new balanced growth path. The driver sets the parameters.

var K J C Y Z LR LP XE XC SE PR DV V r;
predetermined_variables K J;
varexo unused;
parameters D alpha gamma rho gross_growth undepreciated rent_weight ky cy lrp b se
           A theta_g theta_j dx xe xc xm cost_over_dividend;

model(linear);
  [name='output']            Y = Z + alpha*K + (1-alpha)*LP;
  [name='labor']             LP = -lrp*LR;
  [name='productivity']      Z = theta_g/theta_j*J;
  [name='capital']           gross_growth*K(+1) = undepreciated*K + D*(Y - cy*C)/ky + unused;
  [name='research']          XE = A*(LR - J);
  [name='cost of research']  J(+1) = J + D*theta_j*XE;
  [name='incumbents']        XC = dx*xe/xc*XE;
  [name='entry share']       SE = (1 - (rho-1)*D*theta_g)*XE;
  [name='price of research'] PR = J - LP;
  [name='dividend']          DV = -cost_over_dividend*((xc+xm)*PR + xc*XC);
  [name='value']             V = (1 - b*(1-se))*DV + b*(1-se)*(PR + XE) - b*SE;
  [name='Euler']             r = gamma*(C(+1) - C);
  [name='return']            r = rent_weight*(Y(+1) - K(+1));
  [name='free entry']        PR + XE = -r + V(+1) + Y(+1) - Y + SE;
end;
