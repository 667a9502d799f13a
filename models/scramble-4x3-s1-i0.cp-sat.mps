* Tollcheck: the program of cp-sat for "scramble-4x3-s1-i0"
* Size: 36 variables, 24 rows, 82 terms; formulation: lattice
* Its optimum is the minimum toll under the goal stable.
* HiGHS options: mip_rel_gap=0 mip_abs_gap=0
* Any other solver needs its gap limits at 0, as in GLPK and SCIP.
*
* The terminals play in these stages, and any that are in none of them last:
* s1 (lattice): t1 t2 t3 t4
*
* t1 is terminal "t1"
* t2 is terminal "t2"
* t3 is terminal "t3"
* t4 is terminal "t4"
* f1 is facility "f1"
* f2 is facility "f2"
* f3 is facility "f3"
NAME tollcheck
ROWS
 N total
 E constant
 E flow_1
 E flow_2
 E flow_3
 E flow_4
 E flow_5
 E flow_6
 E flow_7
 E flow_8
 E slot_1
 E slot_2
 E slot_3
 E slot_4
 E slot_5
 E slot_6
 E one_turn_1
 E one_turn_2
 E slot_7
 E slot_8
 E slot_9
 E slot_10
 E slot_11
 E slot_12
 E one_turn_3
 E one_turn_4
COLUMNS
 one total 178.33333333333333
 one constant 1
 MARKER 'MARKER' 'INTORG'
 s1_step_like_t1_from_0 flow_1 1
 s1_step_like_t1_from_0 flow_2 -1
 s1_step_like_t1_from_0 slot_1 -1
 s1_step_like_t3_from_0 flow_1 1
 s1_step_like_t3_from_0 flow_4 -1
 s1_step_like_t3_from_0 slot_7 -1
 s1_step_like_t1_from_1 flow_2 1
 s1_step_like_t1_from_1 flow_3 -1
 s1_step_like_t1_from_1 slot_2 -1
 s1_step_like_t3_from_1 flow_2 1
 s1_step_like_t3_from_1 flow_5 -1
 s1_step_like_t3_from_1 slot_8 -1
 s1_step_like_t3_from_2 flow_3 1
 s1_step_like_t3_from_2 flow_6 -1
 s1_step_like_t3_from_2 slot_9 -1
 s1_step_like_t1_from_3 flow_4 1
 s1_step_like_t1_from_3 flow_5 -1
 s1_step_like_t1_from_3 slot_3 -1
 s1_step_like_t3_from_3 flow_4 1
 s1_step_like_t3_from_3 flow_7 -1
 s1_step_like_t3_from_3 slot_10 -1
 s1_step_like_t1_from_4 flow_5 1
 s1_step_like_t1_from_4 flow_6 -1
 s1_step_like_t1_from_4 slot_4 -1
 s1_step_like_t3_from_4 flow_5 1
 s1_step_like_t3_from_4 flow_8 -1
 s1_step_like_t3_from_4 slot_11 -1
 s1_step_like_t3_from_5 flow_6 1
 s1_step_like_t3_from_5 slot_12 -1
 s1_step_like_t1_from_6 flow_7 1
 s1_step_like_t1_from_6 flow_8 -1
 s1_step_like_t1_from_6 slot_5 -1
 s1_step_like_t1_from_7 flow_8 1
 s1_step_like_t1_from_7 slot_6 -1
 s1_t1_in_slot_0 total 237.16666666666667
 s1_t1_in_slot_0 slot_1 1
 s1_t1_in_slot_0 one_turn_1 1
 s1_t2_in_slot_0 total 266.66666666666667
 s1_t2_in_slot_0 slot_1 1
 s1_t2_in_slot_0 one_turn_2 1
 s1_t1_in_slot_1 total 58.5
 s1_t1_in_slot_1 slot_2 1
 s1_t1_in_slot_1 one_turn_1 1
 s1_t2_in_slot_1 total 88
 s1_t2_in_slot_1 slot_2 1
 s1_t2_in_slot_1 one_turn_2 1
 s1_t1_in_slot_3 total 312.66666666666667
 s1_t1_in_slot_3 slot_3 1
 s1_t1_in_slot_3 one_turn_1 1
 s1_t2_in_slot_3 total 342.16666666666667
 s1_t2_in_slot_3 slot_3 1
 s1_t2_in_slot_3 one_turn_2 1
 s1_t1_in_slot_4 total 36.5
 s1_t1_in_slot_4 slot_4 1
 s1_t1_in_slot_4 one_turn_1 1
 s1_t2_in_slot_4 total 66
 s1_t2_in_slot_4 slot_4 1
 s1_t2_in_slot_4 one_turn_2 1
 s1_t1_in_slot_6 total 319.5
 s1_t1_in_slot_6 slot_5 1
 s1_t1_in_slot_6 one_turn_1 1
 s1_t2_in_slot_6 total 349
 s1_t2_in_slot_6 slot_5 1
 s1_t2_in_slot_6 one_turn_2 1
 s1_t1_in_slot_7 slot_6 1
 s1_t1_in_slot_7 one_turn_1 1
 s1_t2_in_slot_7 slot_6 1
 s1_t2_in_slot_7 one_turn_2 1
 s1_t3_in_slot_0 total 160
 s1_t3_in_slot_0 slot_7 1
 s1_t3_in_slot_0 one_turn_3 1
 s1_t4_in_slot_0 total 146
 s1_t4_in_slot_0 slot_7 1
 s1_t4_in_slot_0 one_turn_4 1
 s1_t3_in_slot_1 total 188.33333333333333
 s1_t3_in_slot_1 slot_8 1
 s1_t3_in_slot_1 one_turn_3 1
 s1_t4_in_slot_1 total 144.5
 s1_t4_in_slot_1 slot_8 1
 s1_t4_in_slot_1 one_turn_4 1
 s1_t3_in_slot_2 total 213.5
 s1_t3_in_slot_2 slot_9 1
 s1_t3_in_slot_2 one_turn_3 1
 s1_t4_in_slot_2 total 169.66666666666667
 s1_t4_in_slot_2 slot_9 1
 s1_t4_in_slot_2 one_turn_4 1
 s1_t3_in_slot_3 total 62.5
 s1_t3_in_slot_3 slot_10 1
 s1_t3_in_slot_3 one_turn_3 1
 s1_t4_in_slot_3 total 48.5
 s1_t4_in_slot_3 slot_10 1
 s1_t4_in_slot_3 one_turn_4 1
 s1_t3_in_slot_4 total 40.5
 s1_t3_in_slot_4 slot_11 1
 s1_t3_in_slot_4 one_turn_3 1
 s1_t4_in_slot_4 total 26.5
 s1_t4_in_slot_4 slot_11 1
 s1_t4_in_slot_4 one_turn_4 1
 s1_t3_in_slot_5 slot_12 1
 s1_t3_in_slot_5 one_turn_3 1
 s1_t4_in_slot_5 slot_12 1
 s1_t4_in_slot_5 one_turn_4 1
 MARKER 'MARKER' 'INTEND'
RHS
 right_side constant 1
 right_side flow_1 1
 right_side one_turn_1 1
 right_side one_turn_2 1
 right_side one_turn_3 1
 right_side one_turn_4 1
BOUNDS
 FX variable_bound one 1
 UP variable_bound s1_step_like_t1_from_0 1
 UP variable_bound s1_step_like_t3_from_0 1
 UP variable_bound s1_step_like_t1_from_1 1
 UP variable_bound s1_step_like_t3_from_1 1
 UP variable_bound s1_step_like_t3_from_2 1
 UP variable_bound s1_step_like_t1_from_3 1
 UP variable_bound s1_step_like_t3_from_3 1
 UP variable_bound s1_step_like_t1_from_4 1
 UP variable_bound s1_step_like_t3_from_4 1
 UP variable_bound s1_step_like_t3_from_5 1
 UP variable_bound s1_step_like_t1_from_6 1
 UP variable_bound s1_step_like_t1_from_7 1
 UP variable_bound s1_t1_in_slot_0 1
 UP variable_bound s1_t2_in_slot_0 1
 UP variable_bound s1_t1_in_slot_1 1
 UP variable_bound s1_t2_in_slot_1 1
 UP variable_bound s1_t1_in_slot_3 1
 UP variable_bound s1_t2_in_slot_3 1
 UP variable_bound s1_t1_in_slot_4 1
 UP variable_bound s1_t2_in_slot_4 1
 UP variable_bound s1_t1_in_slot_6 1
 UP variable_bound s1_t2_in_slot_6 1
 UP variable_bound s1_t1_in_slot_7 1
 UP variable_bound s1_t2_in_slot_7 1
 UP variable_bound s1_t3_in_slot_0 1
 UP variable_bound s1_t4_in_slot_0 1
 UP variable_bound s1_t3_in_slot_1 1
 UP variable_bound s1_t4_in_slot_1 1
 UP variable_bound s1_t3_in_slot_2 1
 UP variable_bound s1_t4_in_slot_2 1
 UP variable_bound s1_t3_in_slot_3 1
 UP variable_bound s1_t4_in_slot_3 1
 UP variable_bound s1_t3_in_slot_4 1
 UP variable_bound s1_t4_in_slot_4 1
 UP variable_bound s1_t3_in_slot_5 1
 UP variable_bound s1_t4_in_slot_5 1
ENDATA
