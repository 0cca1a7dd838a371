c sumcolor solution: 14 vertices, sum 29
1 3
2 2
3 4
4 1
5 2
6 1
7 1
8 2
9 2
10 3
11 3
12 1
13 3
14 1
