\ Tollcheck: the program of cp-sat for "scramble-4x3-s1-i0"
\ Size: 36 variables, 24 rows, 82 terms; formulation: lattice
\ Its optimum is the minimum toll under the goal stable.
\ HiGHS options: mip_rel_gap=0 mip_abs_gap=0
\ Any other solver needs its gap limits at 0, as in GLPK and SCIP.
\
\ The terminals play in these stages, and any that are in none of them last:
\ s1 (lattice): t1 t2 t3 t4
\
\ t1 is terminal "t1"
\ t2 is terminal "t2"
\ t3 is terminal "t3"
\ t4 is terminal "t4"
\ f1 is facility "f1"
\ f2 is facility "f2"
\ f3 is facility "f3"
Minimize
 total: + 178.33333333333333 one + 237.16666666666667 s1_t1_in_slot_0
 + 266.66666666666667 s1_t2_in_slot_0 + 58.5 s1_t1_in_slot_1 + 88 s1_t2_in_slot_1
 + 312.66666666666667 s1_t1_in_slot_3 + 342.16666666666667 s1_t2_in_slot_3 + 36.5 s1_t1_in_slot_4
 + 66 s1_t2_in_slot_4 + 319.5 s1_t1_in_slot_6 + 349 s1_t2_in_slot_6 + 160 s1_t3_in_slot_0
 + 146 s1_t4_in_slot_0 + 188.33333333333333 s1_t3_in_slot_1 + 144.5 s1_t4_in_slot_1
 + 213.5 s1_t3_in_slot_2 + 169.66666666666667 s1_t4_in_slot_2 + 62.5 s1_t3_in_slot_3
 + 48.5 s1_t4_in_slot_3 + 40.5 s1_t3_in_slot_4 + 26.5 s1_t4_in_slot_4
Subject To
 constant: + one = 1
 flow_1: + s1_step_like_t1_from_0 + s1_step_like_t3_from_0 = 1
 flow_2: + s1_step_like_t1_from_1 - s1_step_like_t1_from_0 + s1_step_like_t3_from_1 = 0
 flow_3: - s1_step_like_t1_from_1 + s1_step_like_t3_from_2 = 0
 flow_4: + s1_step_like_t1_from_3 + s1_step_like_t3_from_3 - s1_step_like_t3_from_0 = 0
 flow_5: + s1_step_like_t1_from_4 - s1_step_like_t1_from_3 + s1_step_like_t3_from_4
 - s1_step_like_t3_from_1 = 0
 flow_6: - s1_step_like_t1_from_4 + s1_step_like_t3_from_5 - s1_step_like_t3_from_2 = 0
 flow_7: + s1_step_like_t1_from_6 - s1_step_like_t3_from_3 = 0
 flow_8: + s1_step_like_t1_from_7 - s1_step_like_t1_from_6 - s1_step_like_t3_from_4 = 0
 slot_1: + s1_t1_in_slot_0 + s1_t2_in_slot_0 - s1_step_like_t1_from_0 = 0
 slot_2: + s1_t1_in_slot_1 + s1_t2_in_slot_1 - s1_step_like_t1_from_1 = 0
 slot_3: + s1_t1_in_slot_3 + s1_t2_in_slot_3 - s1_step_like_t1_from_3 = 0
 slot_4: + s1_t1_in_slot_4 + s1_t2_in_slot_4 - s1_step_like_t1_from_4 = 0
 slot_5: + s1_t1_in_slot_6 + s1_t2_in_slot_6 - s1_step_like_t1_from_6 = 0
 slot_6: + s1_t1_in_slot_7 + s1_t2_in_slot_7 - s1_step_like_t1_from_7 = 0
 one_turn_1: + s1_t1_in_slot_0 + s1_t1_in_slot_1 + s1_t1_in_slot_3 + s1_t1_in_slot_4
 + s1_t1_in_slot_6 + s1_t1_in_slot_7 = 1
 one_turn_2: + s1_t2_in_slot_0 + s1_t2_in_slot_1 + s1_t2_in_slot_3 + s1_t2_in_slot_4
 + s1_t2_in_slot_6 + s1_t2_in_slot_7 = 1
 slot_7: + s1_t3_in_slot_0 + s1_t4_in_slot_0 - s1_step_like_t3_from_0 = 0
 slot_8: + s1_t3_in_slot_1 + s1_t4_in_slot_1 - s1_step_like_t3_from_1 = 0
 slot_9: + s1_t3_in_slot_2 + s1_t4_in_slot_2 - s1_step_like_t3_from_2 = 0
 slot_10: + s1_t3_in_slot_3 + s1_t4_in_slot_3 - s1_step_like_t3_from_3 = 0
 slot_11: + s1_t3_in_slot_4 + s1_t4_in_slot_4 - s1_step_like_t3_from_4 = 0
 slot_12: + s1_t3_in_slot_5 + s1_t4_in_slot_5 - s1_step_like_t3_from_5 = 0
 one_turn_3: + s1_t3_in_slot_0 + s1_t3_in_slot_1 + s1_t3_in_slot_2 + s1_t3_in_slot_3
 + s1_t3_in_slot_4 + s1_t3_in_slot_5 = 1
 one_turn_4: + s1_t4_in_slot_0 + s1_t4_in_slot_1 + s1_t4_in_slot_2 + s1_t4_in_slot_3
 + s1_t4_in_slot_4 + s1_t4_in_slot_5 = 1
Bounds
 one = 1
Binaries
 s1_step_like_t1_from_0 s1_step_like_t3_from_0 s1_step_like_t1_from_1 s1_step_like_t3_from_1
 s1_step_like_t3_from_2 s1_step_like_t1_from_3 s1_step_like_t3_from_3 s1_step_like_t1_from_4
 s1_step_like_t3_from_4 s1_step_like_t3_from_5 s1_step_like_t1_from_6 s1_step_like_t1_from_7
 s1_t1_in_slot_0 s1_t2_in_slot_0 s1_t1_in_slot_1 s1_t2_in_slot_1 s1_t1_in_slot_3 s1_t2_in_slot_3
 s1_t1_in_slot_4 s1_t2_in_slot_4 s1_t1_in_slot_6 s1_t2_in_slot_6 s1_t1_in_slot_7 s1_t2_in_slot_7
 s1_t3_in_slot_0 s1_t4_in_slot_0 s1_t3_in_slot_1 s1_t4_in_slot_1 s1_t3_in_slot_2 s1_t4_in_slot_2
 s1_t3_in_slot_3 s1_t4_in_slot_3 s1_t3_in_slot_4 s1_t4_in_slot_4 s1_t3_in_slot_5 s1_t4_in_slot_5
End
