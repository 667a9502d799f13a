\ Tollcheck: the program of cp-sat for "pmc-4x2-s1-i0"
\ Size: 12 variables, 15 rows, 35 terms; formulation: matching
\ Its optimum is the least weight of a non-crossing matching.
\ HiGHS options: mip_rel_gap=0 mip_abs_gap=0
\ Any other solver needs its gap limits at 0, as in GLPK and SCIP.
\
\ a1 is node "a1"
\ a2 is node "a2"
\ a3 is node "a3"
\ a4 is node "a4"
Minimize
 total: + 0 one + 7.5 a1_at_1 + 2 a1_at_3 - 2 a1_at_4 + 3 a2_at_1 + 0.5 a3_at_2 + 3 a3_at_3
 - 2 a4_at_3 + 6 a4_at_4
Subject To
 constant: + one = 1
 placed_1: + a1_at_1 + a1_at_3 + a1_at_4 = 1
 placed_2: + a2_at_1 + a2_at_2 = 1
 placed_3: + a3_at_2 + a3_at_3 = 1
 placed_4: + a4_at_3 + a4_at_4 = 1
 one_node_1: + a1_at_1 + a2_at_1 = 1
 one_node_2: + a2_at_2 + a3_at_2 = 1
 one_node_3: + a1_at_3 + a3_at_3 + a4_at_3 = 1
 one_node_4: + a1_at_4 + a4_at_4 = 1
 running_sum_1: + a2_at_1 + a2_at_2 - a2_by_2 = 0
 running_sum_2: + a3_at_2 + a3_at_3 - a3_by_3 = 0
 no_crossing_1: + a3_at_2 - a2_at_1 <= 0
 no_crossing_2: + a3_by_3 - a2_by_2 <= 0
 running_sum_3: + a4_at_3 + a4_at_4 - a4_by_4 = 0
 no_crossing_3: + a4_at_3 - a3_at_2 <= 0
 no_crossing_4: + a4_by_4 - a3_by_3 <= 0
Bounds
 one = 1
Binaries
 a1_at_1 a1_at_3 a1_at_4 a2_at_1 a2_at_2 a3_at_2 a3_at_3 a4_at_3 a4_at_4 a2_by_2 a3_by_3 a4_by_4
End
