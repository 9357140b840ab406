// Atkeson, Burstein and Chatzikonstantinou, "Transitional Dynamics in Aggregate Models of
// Innovative Investment": the exact model of the supplemental appendix, as a perfect-foresight run.
// Written by `repro export atkeson --to dynare`. Numbers in brackets are the appendix's equations.
//
$experiment
$inputs
//
// A period lasts D years, and rates are per year. The change comes by surprise in period 1, which
// is year 0. To try another policy, edit the instruments at the top of `endval`. The parameters are
// calibrated to the inputs above: to change an input, export again with --set.

var
  // Capital, consumption and output are divided by Z^(1/(1 - alpha)) L, which removes their trend.
  k               (long_name='Physical capital')
  c               (long_name='Consumption')
  y               (long_name='Output')
  j               (long_name='Share of the labor force that a unit of research takes')
  lr              (long_name='Share of the labor force in research')
  xc              (long_name='Investment in continuing products')
  xm              (long_name='Investment of incumbents in new products')
  xe              (long_name='Investment in entry')
  hm              (long_name='New products of incumbents, per existing product')
  survival        (long_name='Chance that a product stays with its firm')
  ez              (long_name='Growth factor of the size of a continuing product')
  E               (long_name='Growth factor of Z^(rho - 1)')
  N               (long_name='Growth factor of the number of products')
  g_z             (long_name='Growth of productivity')
  g_m             (long_name='Growth of the number of products')
  se              (long_name='Employment share of the firms that enter in this period')
  R               (long_name='Interest rate, continuously compounded')
  capital_return  (long_name='Value of a unit of capital in place, with its rent after tax')
  // Prices and values are relative to (1 + tau_y) times output per product.
  p               (long_name='Price of research')
  v               (long_name='Value of a product')
  B               (long_name='Value of a product next period, discounted')
  entry_value     (long_name='Value of entry over its cost')
  // The columns that `repro experiment` writes.
  productivity    (long_name='Productivity, log gap from the old trend')
  output          (long_name='Output per head, log gap from the old trend')
  tobin_q         (long_name='Tobin q')
  labor_share     (long_name='Labor share of output')
  entry_share     (long_name='Annual employment share of entrants')
  research_labor  (long_name='Research over production labor')
;

varexo
  tau_corp        (long_name='Corporate profits tax')
  capital_cost    (long_name='Cost of physical investment after expensing, 1 - tau_corp lambda_k')
  tau_incumbents  (long_name='Subsidy to the innovation of incumbents')
  tau_entrants    (long_name='Subsidy to the innovation of entrants')
  tau_y           (long_name='Production subsidy')
  mu              (long_name='Markup')
  g_l             (long_name='Growth of population, from this period to the next')
  labor_jump      (long_name='Jump in the log labor force')
;

parameters
  D               (long_name='Length of a period in years')
  rho             (long_name='Elasticity of substitution between products')
  phi             (long_name='Knowledge spillover')
  psi             (long_name='Spillover from the number of products')
  g_a             (long_name='Growth of research productivity')
  lam             (long_name='Chance that entry yields a product')
  eta_e           (long_name='Relative size of the product of an entrant')
  eta_m           (long_name='Relative size of the new product of an incumbent')
  delta_0         (long_name='Rate at which products exit of themselves')
  delta_e         (long_name='Chance that a new product displaces an old one')
  h1              (long_name='Scale of product creation by incumbents')
  h2              (long_name='Curvature of product creation by incumbents')
  zeta0           (long_name='Growth of a continuing product with no investment')
  zeta1           (long_name='Scale of the improvement of continuing products')
  zeta2           (long_name='Curvature of the improvement of continuing products')
  alpha           (long_name='Elasticity of output to capital')
  beta            (long_name='Annual discount factor')
  gamma           (long_name='Inverse elasticity of intertemporal substitution')
  delta_k         (long_name='Depreciation of physical capital')
  g_z_old         (long_name='Growth of productivity before the change')
  y_old           (long_name='Detrended output before the change')
;

$parameters

// The first generation takes thousands of years to arrive, so `differentiate_forward_vars` asks
// only that forward-looking variables be flat at the last date. `bytecode` is there for speed:
// without it, loosen tolf below to 1e-7.
model(bytecode, differentiate_forward_vars);
  # incumbent_cost = (1 - tau_corp)*(1 - tau_incumbents);
  # growth_per_head = exp(D*g_z/(1 - alpha));

  // Production and households
  [name='Output (5)']
  y = k^alpha*(1 - lr)^(1 - alpha);
  [name='Capital accumulation (1)']
  k*exp(D*(g_z(-1)/(1 - alpha) + g_l(-1)) + labor_jump) = exp(-D*delta_k)*k(-1) + D*(y(-1) - c(-1));
  [name='Euler equation']
  exp(D*R) = beta^(-D)*(growth_per_head*c(+1)/c)^gamma;
  [name='Return on capital (17)']
  capital_return = capital_cost*exp(-D*delta_k) + D*(1 - tau_corp)*(1 + tau_y)*alpha*y/(mu*k);
  [name='Investment in capital']
  capital_cost*exp(D*R) = capital_return(+1);

  // Innovation
  [name='New products of incumbents']
  hm = 1 - exp(-D*h1*xm^h2);
  [name='Survival of a product (12)']
  survival = exp(-D*delta_0) - delta_e*(hm + lam*xe);
  [name='Improvement of a continuing product']
  ez = exp(D*(zeta0 + zeta1*xc^zeta2));
  [name='Aggregate size of products (14)']
  E = survival*ez + eta_m*hm + eta_e*lam*xe;
  [name='Number of products (11)']
  N = survival + hm + lam*xe;
  [name='Growth of productivity']
  g_z = log(E)/((rho - 1)*D);
  [name='Growth of the number of products']
  g_m = log(N)/D;
  [name='Employment share of entrants (16)']
  se = eta_e*lam*xe/E;

  // The market for research, and the value of firms
  [name='Research labor (42)']
  lr = (xc + xm + xe)*j;
  [name='Price of research']
  p = (1 - alpha)*j/(mu*(1 - lr));
  [name='Value of a product (20)']
  v = D*((1 - tau_corp)*(1 - 1/mu) - incumbent_cost*p*(xc + xm)) + B*(1 - se);
  [name='Discounted value of a product']
  B*(1 + tau_y)*y = exp(D*(g_l - R) + labor_jump(+1))*growth_per_head*v(+1)*(1 + tau_y(+1))*y(+1);
  [name='Value of entry over its cost']
  entry_value = B*eta_e*lam/(D*(1 - tau_entrants)*p*E);
$choices

  // What the tables report
  [name='Productivity', dynamic]
  productivity = productivity(-1) + D*(g_z(-1) - g_z_old);
  [name='Productivity starts on its old trend', static]
  productivity = 0;
  [name='Output per head']
  $output;
  [name='Tobin q (72)']
  tobin_q = v*(1 + tau_y)*y/k + capital_return;
  [name='Labor share']
  $labor_share + p*(xc + xm);
  [name='Annual share of entrants']
  entry_share = 1 - (1 - se)^(1/D);
  [name='Research over production labor']
  research_labor = lr/(1 - lr);
end;

// Before the change
initval;
$before
end;
steady(tolf=1e-12);

// After the change
endval;
$after
end;
steady(tolf=1e-12);

${population}perfect_foresight_setup(periods=$periods);
perfect_foresight_solver(tolf=1e-11, tolx=1e-11);

// Year n is column 2 + n/D of oo_.endo_simul. Read no further than 100 years from the end.
verbatim;
if ~oo_.deterministic_simulation.status
  error('No path was found. Try a smaller change.');
end
for years = [20, 100]
  gap = oo_.endo_simul(strcmp(M_.endo_names, 'productivity'), 2 + round(years/D));
  fprintf('Productivity after %d years, log gap from the old trend: %.6f\n', years, gap);
end
end;
