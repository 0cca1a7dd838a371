c sumcolor solution: 14 vertices, sum 29
1 4
2 3
3 2
4 2
5 1
6 2
7 2
8 1
9 1
10 1
11 3
12 3
13 3
14 1
