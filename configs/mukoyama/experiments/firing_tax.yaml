title: A firing tax
description: Every job lost, also by exit or displacement, costs tau annual wages (Tables 9 and 12).
change: {tau: tau_experiment}
