* Tollcheck: the program of cp-sat for "pmc-4x2-s1-i0"
* Size: 12 variables, 15 rows, 35 terms; formulation: matching
* Its optimum is the least weight of a non-crossing matching.
* HiGHS options: mip_rel_gap=0 mip_abs_gap=0
* Any other solver needs its gap limits at 0, as in GLPK and SCIP.
*
* a1 is node "a1"
* a2 is node "a2"
* a3 is node "a3"
* a4 is node "a4"
NAME tollcheck
ROWS
 N total
 E constant
 E placed_1
 E placed_2
 E placed_3
 E placed_4
 E one_node_1
 E one_node_2
 E one_node_3
 E one_node_4
 E running_sum_1
 E running_sum_2
 L no_crossing_1
 L no_crossing_2
 E running_sum_3
 L no_crossing_3
 L no_crossing_4
COLUMNS
 one total 0
 one constant 1
 MARKER 'MARKER' 'INTORG'
 a1_at_1 total 7.5
 a1_at_1 placed_1 1
 a1_at_1 one_node_1 1
 a1_at_3 total 2
 a1_at_3 placed_1 1
 a1_at_3 one_node_3 1
 a1_at_4 total -2
 a1_at_4 placed_1 1
 a1_at_4 one_node_4 1
 a2_at_1 total 3
 a2_at_1 placed_2 1
 a2_at_1 one_node_1 1
 a2_at_1 running_sum_1 1
 a2_at_1 no_crossing_1 -1
 a2_at_2 placed_2 1
 a2_at_2 one_node_2 1
 a2_at_2 running_sum_1 1
 a3_at_2 total 0.5
 a3_at_2 placed_3 1
 a3_at_2 one_node_2 1
 a3_at_2 running_sum_2 1
 a3_at_2 no_crossing_1 1
 a3_at_2 no_crossing_3 -1
 a3_at_3 total 3
 a3_at_3 placed_3 1
 a3_at_3 one_node_3 1
 a3_at_3 running_sum_2 1
 a4_at_3 total -2
 a4_at_3 placed_4 1
 a4_at_3 one_node_3 1
 a4_at_3 running_sum_3 1
 a4_at_3 no_crossing_3 1
 a4_at_4 total 6
 a4_at_4 placed_4 1
 a4_at_4 one_node_4 1
 a4_at_4 running_sum_3 1
 a2_by_2 running_sum_1 -1
 a2_by_2 no_crossing_2 -1
 a3_by_3 running_sum_2 -1
 a3_by_3 no_crossing_2 1
 a3_by_3 no_crossing_4 -1
 a4_by_4 running_sum_3 -1
 a4_by_4 no_crossing_4 1
 MARKER 'MARKER' 'INTEND'
RHS
 right_side constant 1
 right_side placed_1 1
 right_side placed_2 1
 right_side placed_3 1
 right_side placed_4 1
 right_side one_node_1 1
 right_side one_node_2 1
 right_side one_node_3 1
 right_side one_node_4 1
BOUNDS
 FX variable_bound one 1
 UP variable_bound a1_at_1 1
 UP variable_bound a1_at_3 1
 UP variable_bound a1_at_4 1
 UP variable_bound a2_at_1 1
 UP variable_bound a2_at_2 1
 UP variable_bound a3_at_2 1
 UP variable_bound a3_at_3 1
 UP variable_bound a4_at_3 1
 UP variable_bound a4_at_4 1
 UP variable_bound a2_by_2 1
 UP variable_bound a3_by_3 1
 UP variable_bound a4_by_4 1
ENDATA
