title: A firing tax with an R&D subsidy
description: The subsidy goes to incumbents and entrants, but not to the fixed cost phi (Table 13).
change: {tau: tau_experiment, subsidy: subsidy_experiment}
