c sumcolor solution: 14 vertices, sum 29
1 4
2 2
3 3
4 3
5 1
6 3
7 3
8 1
9 1
10 1
11 2
12 2
13 2
14 1
