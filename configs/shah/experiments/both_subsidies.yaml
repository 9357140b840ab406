title: Both large subsidies at once
description: The paper runs each alone.
change: {tau_r: tau_r_experiment, tau_e: tau_e_experiment}
