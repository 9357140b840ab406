title: A cut in the corporate profits tax
description: >-
  The tax falls, and the expensing rate is set so that capital over output rises by a given amount
  at the old interest rate. By default Tobin's q on the transition follows the printed tables, and
  the configuration "corrected" gives the model's own.
method: corporate_tax
change: {tau_corp: tau_corp_new}
