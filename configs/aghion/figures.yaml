OA-1: {title: U.S. labor share, data: true}
OA-2: {title: Falling job reallocation rate, data: true}
OA-3: {title: Entry and exit rates of establishments, data: true}
OA-4: {title: "Productivity growth and labor share by IT intensity: Alternative 1", data: true}
OA-5: {title: "Productivity growth and labor share by IT intensity: Alternative 2", data: true}
OA-6: {title: "Productivity growth and labor share by IT intensity: Alternative 3", data: true}
OA-7: {title: "Productivity growth and labor share by IT intensity: Alternative 4", data: true}
it-baseline: {title: "Productivity growth and labor share by IT intensity: baseline classes", data: true}
transition: {title: The transition after a fall in overhead costs, transition: true}
transition-ces: {title: "The transition in the CES economy, with quality pooled across lines (our assumption)", transition: true}
