title: A cut in the corporate profits tax
description: >-
  The tax falls to tau_corp_new, with the expensing rate that raises log K/Y by dlog_capital_output
  at a given interest rate. By default Tobin's q on the transition follows the printed tables;
  --config corrected gives the model's own.
method: corporate_tax
