title: A cut in the corporate profits tax, with incumbents' innovation fixed
description: >-
  The tax and the expensing rate change, and only entrants respond. By default Tobin's q on the
  transition follows the printed tables, and the configuration "corrected" gives the model's own.
method: corporate_tax
change: {tau_corp: tau_corp_new}
options: {incumbents: fixed}
