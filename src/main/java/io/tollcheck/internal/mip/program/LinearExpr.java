package io.tollcheck.internal.mip.program;

import io.tollcheck.game.Rational;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;

/** A linear expression under construction. Each method changes this sum and returns it. */
public final class LinearExpr {
  private static final Rational MINUS_ONE = Rational.of(-1);

  final Int2ObjectMap<Rational> terms = new Int2ObjectLinkedOpenHashMap<>(4);
  Rational constant = Rational.ZERO;

  /** Returns the sum of some variables, or 0. */
  public static LinearExpr of(int... variables) {
    LinearExpr sum = new LinearExpr();
    for (int variable : variables) {
      sum.plus(variable);
    }
    return sum;
  }

  /** Returns a sum without variables. */
  public static LinearExpr constant(long value) {
    return new LinearExpr().plusConstant(Rational.of(value));
  }

  /** Adds a variable. */
  public LinearExpr plus(int variable) {
    return plus(Rational.ONE, variable);
  }

  /** Adds a multiple of a variable. */
  public LinearExpr plus(long factor, int variable) {
    return plus(Rational.of(factor), variable);
  }

  /** Adds a multiple of a variable. */
  public LinearExpr plus(Rational factor, int variable) {
    Rational old = terms.get(variable);
    Rational total = old == null ? factor : old.plus(factor);
    if (total.signum() == 0) {
      terms.remove(variable);
    } else {
      terms.put(variable, total);
    }
    return this;
  }

  /** Adds another sum. */
  public LinearExpr plus(LinearExpr other) {
    for (Int2ObjectMap.Entry<Rational> term : other.terms.int2ObjectEntrySet()) {
      plus(term.getValue(), term.getIntKey());
    }
    return plusConstant(other.constant);
  }

  /** Adds a multiple of another sum. */
  public LinearExpr plus(Rational factor, LinearExpr other) {
    for (Int2ObjectMap.Entry<Rational> term : other.terms.int2ObjectEntrySet()) {
      Rational own = term.getValue();
      plus(own.equals(Rational.ONE) ? factor : own.times(factor), term.getIntKey());
    }
    return other.constant.signum() == 0 ? this : plusConstant(other.constant.times(factor));
  }

  /** Adds a number. */
  public LinearExpr plusConstant(Rational value) {
    constant = constant.plus(value);
    return this;
  }

  /** Subtracts a variable. */
  public LinearExpr minus(int variable) {
    return plus(MINUS_ONE, variable);
  }

  /** Subtracts another sum. */
  public LinearExpr minus(LinearExpr other) {
    return plus(MINUS_ONE, other);
  }

  /** Tells whether no variable occurs. */
  public boolean isConstant() {
    return terms.isEmpty();
  }
}
