\ Tollcheck: the program of cp-sat-direct for "figure-1-n4"
\ Size: 56 variables, 44 rows, 286 terms; formulation: direct
\ Its optimum is the minimum toll under the goal stable.
\ HiGHS options: mip_rel_gap=0 mip_abs_gap=0
\ Any other solver needs its gap limits at 0, as in GLPK and SCIP.
\
\ t1 is terminal "t1"
\ t2 is terminal "t2"
\ t3 is terminal "t3"
\ t4 is terminal "t4"
\ f1 is facility "f1"
\ f2 is facility "f2"
Minimize
 total: + 0 one + toll_t1_f1 + toll_t1_f2 + toll_t2_f1 + toll_t2_f2 + toll_t3_f1 + toll_t3_f2
 + toll_t4_f1 + toll_t4_f2
Subject To
 constant: + one = 1
 one_turn_1: + plays_t1_1 + plays_t1_2 + plays_t1_3 + plays_t1_4 = 1
 one_turn_2: + plays_t2_1 + plays_t2_2 + plays_t2_3 + plays_t2_4 = 1
 one_turn_3: + plays_t3_1 + plays_t3_2 + plays_t3_3 + plays_t3_4 = 1
 one_turn_4: + plays_t4_1 + plays_t4_2 + plays_t4_3 + plays_t4_4 = 1
 one_player_1: + plays_t1_1 + plays_t2_1 + plays_t3_1 + plays_t4_1 = 1
 one_player_2: + plays_t1_2 + plays_t2_2 + plays_t3_2 + plays_t4_2 = 1
 one_player_3: + plays_t1_3 + plays_t2_3 + plays_t3_3 + plays_t4_3 = 1
 one_player_4: + plays_t1_4 + plays_t2_4 + plays_t3_4 + plays_t4_4 = 1
 one_load_1: + load_f1_1_is_0 + load_f1_1_is_1 + load_f1_1_is_2 + load_f1_1_is_3 + load_f1_1_is_4
 = 1
 load_1: - load_f1_1_is_1 - 2 load_f1_1_is_2 - 3 load_f1_1_is_3 - 4 load_f1_1_is_4 = -4
 one_load_2: + load_f1_2_is_0 + load_f1_2_is_1 + load_f1_2_is_2 + load_f1_2_is_3 + load_f1_2_is_4
 = 1
 load_2: + load_f1_1_is_1 + 2 load_f1_1_is_2 + 3 load_f1_1_is_3 + 4 load_f1_1_is_4 - plays_t3_1
 - plays_t4_1 - load_f1_2_is_1 - 2 load_f1_2_is_2 - 3 load_f1_2_is_3 - 4 load_f1_2_is_4 = 0
 one_load_3: + load_f1_3_is_0 + load_f1_3_is_1 + load_f1_3_is_2 + load_f1_3_is_3 + load_f1_3_is_4
 = 1
 load_3: + load_f1_2_is_1 + 2 load_f1_2_is_2 + 3 load_f1_2_is_3 + 4 load_f1_2_is_4 - plays_t3_2
 - plays_t4_2 - load_f1_3_is_1 - 2 load_f1_3_is_2 - 3 load_f1_3_is_3 - 4 load_f1_3_is_4 = 0
 one_load_4: + load_f1_4_is_0 + load_f1_4_is_1 + load_f1_4_is_2 + load_f1_4_is_3 + load_f1_4_is_4
 = 1
 load_4: + load_f1_3_is_1 + 2 load_f1_3_is_2 + 3 load_f1_3_is_3 + 4 load_f1_3_is_4 - plays_t3_3
 - plays_t4_3 - load_f1_4_is_1 - 2 load_f1_4_is_2 - 3 load_f1_4_is_3 - 4 load_f1_4_is_4 = 0
 one_load_5: + load_f2_1_is_0 + load_f2_1_is_1 + load_f2_1_is_2 = 1
 load_5: - load_f2_1_is_1 - 2 load_f2_1_is_2 = 0
 one_load_6: + load_f2_2_is_0 + load_f2_2_is_1 + load_f2_2_is_2 = 1
 load_6: + load_f2_1_is_1 + 2 load_f2_1_is_2 + plays_t3_1 + plays_t4_1 - load_f2_2_is_1
 - 2 load_f2_2_is_2 = 0
 one_load_7: + load_f2_3_is_0 + load_f2_3_is_1 + load_f2_3_is_2 = 1
 load_7: + load_f2_2_is_1 + 2 load_f2_2_is_2 + plays_t3_2 + plays_t4_2 - load_f2_3_is_1
 - 2 load_f2_3_is_2 = 0
 one_load_8: + load_f2_4_is_0 + load_f2_4_is_1 + load_f2_4_is_2 = 1
 load_8: + load_f2_3_is_1 + 2 load_f2_3_is_2 + plays_t3_3 + plays_t4_3 - load_f2_4_is_1
 - 2 load_f2_4_is_2 = 0
 best_response_1: + 2 load_f1_1_is_1 + load_f1_1_is_2 + 0.66666666666666667 load_f1_1_is_3
 + 0.5 load_f1_1_is_4 - 2 load_f2_1_is_0 - load_f2_1_is_1 - 0.66666666666666667 load_f2_1_is_2
 + toll_t1_f1 - toll_t1_f2 + 4 plays_t1_1 <= 5
 best_response_2: + 2 load_f1_2_is_1 + load_f1_2_is_2 + 0.66666666666666667 load_f1_2_is_3
 + 0.5 load_f1_2_is_4 - 2 load_f2_2_is_0 - load_f2_2_is_1 - 0.66666666666666667 load_f2_2_is_2
 + toll_t1_f1 - toll_t1_f2 + 4 plays_t1_2 <= 5
 best_response_3: + 2 load_f1_3_is_1 + load_f1_3_is_2 + 0.66666666666666667 load_f1_3_is_3
 + 0.5 load_f1_3_is_4 - 2 load_f2_3_is_0 - load_f2_3_is_1 - 0.66666666666666667 load_f2_3_is_2
 + toll_t1_f1 - toll_t1_f2 + 4 plays_t1_3 <= 5
 best_response_4: + 2 load_f1_4_is_1 + load_f1_4_is_2 + 0.66666666666666667 load_f1_4_is_3
 + 0.5 load_f1_4_is_4 - 2 load_f2_4_is_0 - load_f2_4_is_1 - 0.66666666666666667 load_f2_4_is_2
 + toll_t1_f1 - toll_t1_f2 + 4 plays_t1_4 <= 5
 equilibrium_1: + toll_t1_f1 - toll_t1_f2 <= 0.66666666666666667
 best_response_5: + 2 load_f1_1_is_1 + load_f1_1_is_2 + 0.66666666666666667 load_f1_1_is_3
 + 0.5 load_f1_1_is_4 - 2 load_f2_1_is_0 - load_f2_1_is_1 - 0.66666666666666667 load_f2_1_is_2
 + toll_t2_f1 - toll_t2_f2 + 4 plays_t2_1 <= 5
 best_response_6: + 2 load_f1_2_is_1 + load_f1_2_is_2 + 0.66666666666666667 load_f1_2_is_3
 + 0.5 load_f1_2_is_4 - 2 load_f2_2_is_0 - load_f2_2_is_1 - 0.66666666666666667 load_f2_2_is_2
 + toll_t2_f1 - toll_t2_f2 + 4 plays_t2_2 <= 5
 best_response_7: + 2 load_f1_3_is_1 + load_f1_3_is_2 + 0.66666666666666667 load_f1_3_is_3
 + 0.5 load_f1_3_is_4 - 2 load_f2_3_is_0 - load_f2_3_is_1 - 0.66666666666666667 load_f2_3_is_2
 + toll_t2_f1 - toll_t2_f2 + 4 plays_t2_3 <= 5
 best_response_8: + 2 load_f1_4_is_1 + load_f1_4_is_2 + 0.66666666666666667 load_f1_4_is_3
 + 0.5 load_f1_4_is_4 - 2 load_f2_4_is_0 - load_f2_4_is_1 - 0.66666666666666667 load_f2_4_is_2
 + toll_t2_f1 - toll_t2_f2 + 4 plays_t2_4 <= 5
 equilibrium_2: + toll_t2_f1 - toll_t2_f2 <= 0.66666666666666667
 best_response_9: + 2 load_f2_1_is_0 + load_f2_1_is_1 + 0.66666666666666667 load_f2_1_is_2
 - 2 load_f1_1_is_1 - load_f1_1_is_2 - 0.66666666666666667 load_f1_1_is_3 - 0.5 load_f1_1_is_4
 + toll_t3_f2 - toll_t3_f1 + 4 plays_t3_1 <= 5
 best_response_10: + 2 load_f2_2_is_0 + load_f2_2_is_1 + 0.66666666666666667 load_f2_2_is_2
 - 2 load_f1_2_is_1 - load_f1_2_is_2 - 0.66666666666666667 load_f1_2_is_3 - 0.5 load_f1_2_is_4
 + toll_t3_f2 - toll_t3_f1 + 4 plays_t3_2 <= 5
 best_response_11: + 2 load_f2_3_is_0 + load_f2_3_is_1 + 0.66666666666666667 load_f2_3_is_2
 - 2 load_f1_3_is_1 - load_f1_3_is_2 - 0.66666666666666667 load_f1_3_is_3 - 0.5 load_f1_3_is_4
 + toll_t3_f2 - toll_t3_f1 + 4 plays_t3_3 <= 5
 best_response_12: + 2 load_f2_4_is_0 + load_f2_4_is_1 + 0.66666666666666667 load_f2_4_is_2
 - 2 load_f1_4_is_1 - load_f1_4_is_2 - 0.66666666666666667 load_f1_4_is_3 - 0.5 load_f1_4_is_4
 + toll_t3_f2 - toll_t3_f1 + 4 plays_t3_4 <= 5
 equilibrium_3: + toll_t3_f2 - toll_t3_f1 <= 0.66666666666666667
 best_response_13: + 2 load_f2_1_is_0 + load_f2_1_is_1 + 0.66666666666666667 load_f2_1_is_2
 - 2 load_f1_1_is_1 - load_f1_1_is_2 - 0.66666666666666667 load_f1_1_is_3 - 0.5 load_f1_1_is_4
 + toll_t4_f2 - toll_t4_f1 + 4 plays_t4_1 <= 5
 best_response_14: + 2 load_f2_2_is_0 + load_f2_2_is_1 + 0.66666666666666667 load_f2_2_is_2
 - 2 load_f1_2_is_1 - load_f1_2_is_2 - 0.66666666666666667 load_f1_2_is_3 - 0.5 load_f1_2_is_4
 + toll_t4_f2 - toll_t4_f1 + 4 plays_t4_2 <= 5
 best_response_15: + 2 load_f2_3_is_0 + load_f2_3_is_1 + 0.66666666666666667 load_f2_3_is_2
 - 2 load_f1_3_is_1 - load_f1_3_is_2 - 0.66666666666666667 load_f1_3_is_3 - 0.5 load_f1_3_is_4
 + toll_t4_f2 - toll_t4_f1 + 4 plays_t4_3 <= 5
 best_response_16: + 2 load_f2_4_is_0 + load_f2_4_is_1 + 0.66666666666666667 load_f2_4_is_2
 - 2 load_f1_4_is_1 - load_f1_4_is_2 - 0.66666666666666667 load_f1_4_is_3 - 0.5 load_f1_4_is_4
 + toll_t4_f2 - toll_t4_f1 + 4 plays_t4_4 <= 5
 equilibrium_4: + toll_t4_f2 - toll_t4_f1 <= 0.66666666666666667
Bounds
 one = 1
 0 <= toll_t1_f1 <= 2
 0 <= toll_t1_f2 <= 2
 0 <= toll_t2_f1 <= 2
 0 <= toll_t2_f2 <= 2
 0 <= toll_t3_f1 <= 2
 0 <= toll_t3_f2 <= 2
 0 <= toll_t4_f1 <= 2
 0 <= toll_t4_f2 <= 2
Binaries
 plays_t1_1 plays_t1_2 plays_t1_3 plays_t1_4 plays_t2_1 plays_t2_2 plays_t2_3 plays_t2_4 plays_t3_1
 plays_t3_2 plays_t3_3 plays_t3_4 plays_t4_1 plays_t4_2 plays_t4_3 plays_t4_4 load_f1_1_is_0
 load_f1_1_is_1 load_f1_1_is_2 load_f1_1_is_3 load_f1_1_is_4 load_f1_2_is_0 load_f1_2_is_1
 load_f1_2_is_2 load_f1_2_is_3 load_f1_2_is_4 load_f1_3_is_0 load_f1_3_is_1 load_f1_3_is_2
 load_f1_3_is_3 load_f1_3_is_4 load_f1_4_is_0 load_f1_4_is_1 load_f1_4_is_2 load_f1_4_is_3
 load_f1_4_is_4 load_f2_1_is_0 load_f2_1_is_1 load_f2_1_is_2 load_f2_2_is_0 load_f2_2_is_1
 load_f2_2_is_2 load_f2_3_is_0 load_f2_3_is_1 load_f2_3_is_2 load_f2_4_is_0 load_f2_4_is_1
 load_f2_4_is_2
End
