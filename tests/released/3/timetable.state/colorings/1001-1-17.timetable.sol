c sumcolor solution: 24 vertices, sum 130
Calculus 1
Microeconomics 9
Probability 5
Biochemistry 2
"Cell Biology" 10
"Organic Chemistry" 4
Thermodynamics 7
Ecology 1
Genetics 7
Statistics 3
Compilers 7
Databases 10
Logic 1
"Linear Algebra" 10
Mechanics 5
Topology 4
Ethics 4
Latin 9
"Medieval History" 7
"Number Theory" 8
Optics 3
Algorithms 3
Music 4
Accounting 6
