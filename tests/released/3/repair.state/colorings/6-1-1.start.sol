c sumcolor solution: 3 vertices, sum 6
1 1
2 2
3 3
