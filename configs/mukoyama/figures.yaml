firing-band: {title: Employment and innovation under the firing tax}
firing-tax: {title: Growth and innovation as the firing tax rises}
firing-transition: {title: The first years of the firing tax, transition: true}
size-tail: {title: The Pareto tail of establishment size}
size-and-age: {title: "Establishments by size and age: Tables 3 to 6"}
variety-life: {title: The life of a firm in the expanding-variety model}
