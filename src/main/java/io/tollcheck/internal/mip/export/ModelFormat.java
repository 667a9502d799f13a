package io.tollcheck.internal.mip.export;

/** The kinds of file that a program can be exported as. */
public enum ModelFormat {
  /** The CPLEX LP format. */
  LP,
  /** Free-format MPS. */
  MPS,
  /** OR-Tools' {@code CpModelProto}, as text. */
  CPSAT
}
