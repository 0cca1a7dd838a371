c sumcolor solution: 4 vertices, sum 7
Algebra 3
Biology 1
"Chemistry, advanced" 2
Économie 1
