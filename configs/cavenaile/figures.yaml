D.1: {title: "TFP and labour by industry, against the planner's, at two trade costs"}
gaps: {title: "Markups, innovation and industries by technology gap"}
liberalization: {title: The transition after a fall in trade costs, transition: true}
